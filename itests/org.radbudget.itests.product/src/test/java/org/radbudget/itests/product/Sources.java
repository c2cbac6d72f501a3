package org.radbudget.itests.product;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The product's source folders. */
final class Sources {
  private Sources() {}

  /** The folder src/main of every bundle and of the launcher. */
  static List<Path> all() throws IOException {
    try (Stream<Path> bundles = Files.list(Lab.ROOT.resolve("bundles"))) {
      return Stream.concat(bundles, Stream.of(Lab.ROOT.resolve("launcher")))
          .map(module -> module.resolve("src/main"))
          .filter(Files::isDirectory)
          .sorted()
          .toList();
    }
  }
}
