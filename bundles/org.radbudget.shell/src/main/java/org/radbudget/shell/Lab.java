package org.radbudget.shell;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.radbudget.core.Engine;
import org.radbudget.core.catalog.InstalledMethod;
import org.radbudget.host.Installation;

/** The product as this lab has it. */
record Lab(Engine engine, Installation installation, Settings settings) {
  /** The methods that work. One that does not leaves the others usable; its cases say why. */
  List<InstalledMethod> methods() {
    List<InstalledMethod> working = new ArrayList<>();
    for (String id : installation.methodIds()) {
      try {
        working.add(engine.catalog().method(id));
      } catch (RuntimeException | LinkageError expected) {
        // The plugin manager lists it with the reason.
      }
    }
    return working;
  }

  /** Where the files of opened examples are kept, since a bundle has no folder. */
  Path examples() {
    return installation.home().resolve("examples").toAbsolutePath().normalize();
  }
}
