package org.radbudget.launcher;

import java.nio.file.Path;

/** The operating system, in the words of Eclipse's platform filters. */
public enum Platform {
  LINUX("linux"),
  WINDOWS("win32"),
  MACOS("macosx");

  private final String os;

  Platform(String os) {
    this.os = os;
  }

  static Platform current() {
    String name = System.getProperty("os.name", "");
    return name.startsWith("Windows") ? WINDOWS : name.startsWith("Mac") ? MACOS : LINUX;
  }

  /** Whether a bundle is for this system, on any processor. */
  public boolean suits(BundleFile bundle) {
    return bundle.platform().isEmpty() || bundle.platform().contains("(osgi.os=" + os + ")");
  }

  /** Whether a bundle is for this very machine. Felix itself ignores the filter. */
  static boolean runs(BundleFile bundle) {
    String arch = System.getProperty("os.arch", "").replace("amd64", "x86_64");
    return bundle.platform().isEmpty()
        || (current().suits(bundle) && bundle.platform().contains("(osgi.arch=" + arch + ")"));
  }

  /** The lab's folder: RADBUDGET_HOME, or else the system's place for a user's application data. */
  Path home() {
    Path user = variable("HOME", Path.of(System.getProperty("user.home", ".")));
    Path usual =
        switch (this) {
          case LINUX ->
              variable("XDG_DATA_HOME", user.resolve(".local/share")).resolve("radbudget");
          case WINDOWS -> variable("APPDATA", user).resolve("RadBudget");
          case MACOS -> user.resolve("Library/Application Support/RadBudget");
        };
    return variable("RADBUDGET_HOME", usual).toAbsolutePath();
  }

  private static Path variable(String name, Path otherwise) {
    String value = System.getenv(name);
    return value == null || value.isBlank() ? otherwise : Path.of(value);
  }
}
