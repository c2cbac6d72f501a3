package org.radbudget.core.catalog;

import java.util.List;

/** The methods that can be used now. */
public interface Catalog {
  /** All of them, in the order of their ids. This loads those that are not loaded yet. */
  List<InstalledMethod> methods();

  /**
   * One of them.
   *
   * @throws Refusal if it is not installed, saying what to install
   */
  InstalledMethod method(String id);

  /** Calls the listener on any thread when methods come or go. Running the answer ends that. */
  Runnable subscribe(Runnable listener);
}
