package org.radbudget.launcher;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.osgi.framework.BundleException;

/**
 * Runs every shipped method's template, so that the JVM can archive the classes that runs need. The
 * start script does this once, and later runs map the archive instead of parsing those classes.
 */
final class Rehearsal {
  private Rehearsal() {}

  static void run(Path distribution) throws IOException, BundleException {
    Path folder = Scratch.create();
    // Left running, since the JVM archives only classes whose loaders are still alive at exit.
    Product product = Product.start(distribution, folder.resolve("home"));
    try {
      for (String id : product.methodIds()) {
        Path template = folder.resolve(id + ".yaml");
        run(product, Files.newOutputStream(template), "new", id);
        run(product, OutputStream.nullOutputStream(), "run", template.toString());
        run(
            product,
            OutputStream.nullOutputStream(),
            "run",
            template.toString(),
            "--format",
            "json");
      }
    } finally {
      Scratch.delete(folder.toFile());
      Scratch.delete(product.cache().toFile());
    }
  }

  private static void run(Product product, OutputStream output, String... arguments) {
    try (PrintStream stream = new PrintStream(output, true, StandardCharsets.UTF_8)) {
      System.setOut(stream);
      product.run(List.of(arguments));
    }
  }
}
