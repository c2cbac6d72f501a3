package org.radbudget.shell;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.radbudget.api.Refusal;
import org.radbudget.text.AtomicFiles;

/** What the window remembers between runs. Failing to remember it never stops the work. */
final class Settings {
  private static final int MOST_RECENT = 10;

  private final Path file;

  Settings(Path home) {
    file = home.resolve("desktop.properties");
  }

  /** The tag of the chosen language; empty for the system's. */
  String language() {
    return read().getProperty("language", "");
  }

  Locale locale() {
    return language().isEmpty() ? Locale.getDefault() : Locale.forLanguageTag(language());
  }

  /** The latest first. */
  List<String> recent() {
    return read().getProperty("recent", "").lines().toList();
  }

  void remember(Path opened) {
    set(
        "recent",
        Stream.concat(Stream.of(opened.toString()), recent().stream())
            .distinct()
            .limit(MOST_RECENT)
            .collect(Collectors.joining("\n")));
  }

  String get(String key) {
    return read().getProperty(key, "");
  }

  /** Reads the file first, so that two windows do not undo each other's changes. */
  void set(String key, String value) {
    Properties all = read();
    all.setProperty(key, value);
    try {
      Files.createDirectories(Objects.requireNonNull(file.getParent()));
      AtomicFiles.write(file, out -> all.store(out, null));
    } catch (IOException | Refusal expected) {
      // A home that cannot be written is reported where it matters, with unsaved work.
    }
  }

  private Properties read() {
    Properties all = new Properties();
    try (InputStream in = Files.newInputStream(file)) {
      all.load(in);
    } catch (IOException | IllegalArgumentException expected) {
      // There are no settings yet, or none that can be read.
    }
    return all;
  }
}
