package org.radbudget.distribution;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.radbudget.launcher.BundleIndex;
import org.radbudget.launcher.Platform;

/** Writes target/radbudget and target/archives from the jars on its own class path. */
public final class Assembler {
  private Assembler() {}

  /** Takes the project's root, its version, the features or "all", and the platforms or "none". */
  public static void main(String[] arguments) throws IOException {
    Path root = Path.of(arguments[0]);
    Contents contents = new Contents(root, System.getProperty("java.class.path"));
    install(contents.product(contents.features(), List.of(Platform.values())), root);
    if (arguments[3].equals("none")) {
      return;
    }
    boolean whole = arguments[2].equals("all");
    List<String> features = whole ? contents.features() : List.of(arguments[2].split(",", 0));
    String folder = "radbudget-" + arguments[1];
    String name = whole ? folder : folder + "-" + String.join("-", features);
    Path archives = Files.createDirectories(root.resolve("target/archives"));
    for (String word : arguments[3].split(",", 0)) {
      Platform platform = Platform.valueOf(word.toUpperCase(Locale.ROOT));
      Map<String, byte[]> files = contents.product(features, List.of(platform));
      files.putAll(Notices.of(root, files));
      if (platform == Platform.WINDOWS) {
        files.remove("radbudget");
        Archives.zip(files, folder, archives.resolve(name + "-" + word + ".zip"));
      } else {
        files.remove("radbudget.cmd");
        Archives.tar(files, folder, archives.resolve(name + "-" + word + ".tar.gz"));
      }
    }
  }

  /** Brings the folder up to date file by file, so that processes running from it carry on. */
  private static void install(Map<String, byte[]> files, Path root) throws IOException {
    Path folder = Files.createDirectories(root.resolve("target/radbudget"));
    for (Map.Entry<String, byte[]> entry : files.entrySet()) {
      if (!entry.getKey().equals(BundleIndex.FILE)) {
        replace(folder.resolve(entry.getKey()), entry.getValue());
      }
    }
    try (Stream<Path> present = Files.walk(folder)) {
      for (Path file : present.filter(Files::isRegularFile).toList()) {
        if (!files.containsKey(Contents.relative(folder, file))) {
          Files.delete(file);
        }
      }
    }
    folder.resolve("radbudget").toFile().setExecutable(true, false);
    // launcher/radbudget takes the index, and its time, as the sign of a finished build.
    Path index = folder.resolve(BundleIndex.FILE);
    replace(index, files.getOrDefault(BundleIndex.FILE, new byte[0]));
    Files.setLastModifiedTime(index, FileTime.from(Instant.now()));
  }

  private static void replace(Path file, byte[] bytes) throws IOException {
    if (!Files.exists(file) || !Arrays.equals(bytes, Files.readAllBytes(file))) {
      Files.createDirectories(file.getParent());
      Path part = Files.write(file.resolveSibling(file.getFileName() + ".part"), bytes);
      Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
    }
  }
}
