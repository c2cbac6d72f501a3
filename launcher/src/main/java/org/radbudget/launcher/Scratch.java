package org.radbudget.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;

/** Temporary folders that only their owner can enter. */
final class Scratch {
  private Scratch() {}

  /**
   * Makes a new folder. Files.createTempDirectory would seed a SecureRandom, which start-up cannot
   * afford; making a folder fails if the name is taken, so the name need not be secret.
   */
  static Path create() {
    Path parent = Path.of(System.getProperty("java.io.tmpdir"));
    try {
      if (Platform.current() != Platform.WINDOWS) {
        try {
          return Files.createDirectory(
              parent.resolve("radbudget-" + System.nanoTime()),
              PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        } catch (FileAlreadyExistsException e) {
          // Another process took the name; a random one follows.
        }
      }
      return Files.createTempDirectory(parent, "radbudget-");
    } catch (IOException e) {
      throw Text.refusal("scratch", parent.toString());
    }
  }

  /** Deletes a file or folder as far as it can. A link is deleted, not followed. */
  static void delete(File file) {
    if (!file.delete() && !Files.isSymbolicLink(file.toPath())) {
      File[] children = file.listFiles();
      if (children != null) {
        for (File child : children) {
          delete(child);
        }
        file.delete();
      }
    }
  }
}
