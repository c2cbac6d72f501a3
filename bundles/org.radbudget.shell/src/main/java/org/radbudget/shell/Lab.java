package org.radbudget.shell;

import java.nio.file.Path;
import org.radbudget.core.Engine;
import org.radbudget.host.Installation;

/** The product as this lab has it. */
record Lab(Engine engine, Installation installation, Settings settings) {
  /** Where the files of opened examples are kept, since a bundle has no folder. */
  Path examples() {
    return installation.home().resolve("examples").toAbsolutePath().normalize();
  }
}
