package org.radbudget.validation;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.radbudget.core.document.CaseFile;

/** A temporary folder from which a method's examples can be evaluated. Closing deletes it. */
public final class ExampleFolder implements AutoCloseable {
  private final Examples examples;
  private final Path folder;

  /** An empty folder; examples are copied into it as they are opened. */
  public ExampleFolder(Examples examples) {
    this.examples = examples;
    try {
      folder = Files.createTempDirectory("radbudget-examples-");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The example as a case whose files are in place. Messages give its name, not this folder. */
  public CaseFile open(String name) {
    return CaseFile.parse(
        examples.text(name), name, Objects.requireNonNull(unpack(name).getParent()));
  }

  Path unpack(String name) {
    return examples.copy(name, folder);
  }

  @Override
  public void close() {
    delete(folder.toFile());
  }

  private static void delete(File file) {
    File[] children = file.listFiles();
    for (File child : children == null ? new File[0] : children) {
      delete(child);
    }
    if (!file.delete()) {
      file.deleteOnExit();
    }
  }
}
