package org.radbudget.launcher;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The plugins folder of a lab's home.
 *
 * <p>Writers take a lock that the system releases if they are killed. They store a jar first and
 * then replace the list in one atomic move, so readers need no lock and never see half a change.
 */
final class Home {
  /** A file lock belongs to the whole process, so its threads take turns here. */
  private static final Object TURN = new Object();

  /** A change to the choices, made under the lock. */
  interface Change {
    void apply(Choices choices) throws IOException;
  }

  private final Path root;
  private final Path plugins;

  Home(Path root) {
    this.root = root;
    plugins = root.resolve("plugins");
  }

  Path root() {
    return root;
  }

  Path list() {
    return plugins.resolve("installed.tsv");
  }

  Path fileOf(Choices.Jar jar) {
    return plugins.resolve("jars").resolve(jar.fileName());
  }

  /** The text of the list; empty in a fresh home. */
  String read() {
    try {
      return list().toFile().exists()
          ? new String(Files.readAllBytes(list()), StandardCharsets.UTF_8)
          : "";
    } catch (IOException e) {
      throw Text.refusal("home.unreadable", list().toString(), e.toString());
    }
  }

  /** Jars that someone copied into the folder by hand. They are never started. */
  List<File> strays() {
    File[] files = plugins.toFile().listFiles((folder, name) -> name.endsWith(".jar"));
    return files == null ? List.of() : Arrays.stream(files).sorted().toList();
  }

  /** Applies a change to the latest choices, wholly or not at all. */
  void change(Change change) {
    synchronized (TURN) {
      try {
        Files.createDirectories(plugins.resolve("jars"));
        try (FileChannel channel = FileChannel.open(plugins.resolve("lock"), CREATE, WRITE);
            FileLock unused = channel.lock()) {
          Choices choices = Choices.parse(read());
          if (choices.isLaterFormat()) {
            throw Text.refusal("home.later", list().toString());
          }
          change.apply(choices);
          write(list(), choices.text().getBytes(StandardCharsets.UTF_8));
          sweep(choices);
        }
      } catch (IOException e) {
        throw Text.refusal("home.unwritable", root.toString(), e.toString());
      }
    }
  }

  /** Replaces a file in one step. Call it within {@link #change}. */
  void write(Path file, byte[] bytes) throws IOException {
    Path part = plugins.resolve("writing.part");
    try (FileChannel channel = FileChannel.open(part, CREATE, WRITE, TRUNCATE_EXISTING)) {
      ByteBuffer buffer = ByteBuffer.wrap(bytes);
      while (buffer.hasRemaining()) {
        channel.write(buffer);
      }
      channel.force(true);
    }
    Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
  }

  /** Deletes stored jars that were removed, replaced, or left by an install that was killed. */
  private void sweep(Choices choices) {
    File[] stored = plugins.resolve("jars").toFile().listFiles();
    // A line that could not be read may name one of them.
    if (stored == null || !choices.unknown.isEmpty()) {
      return;
    }
    Set<String> wanted = new HashSet<>();
    choices.jars.values().forEach(jar -> wanted.add(jar.fileName()));
    for (File file : stored) {
      if (!wanted.contains(file.getName()) && file.getName().matches(".*-[0-9a-f]{12}\\.jar")) {
        file.delete();
      }
    }
  }
}
