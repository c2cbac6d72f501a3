package org.radbudget.host;

import java.util.List;

/**
 * A named set of shipped methods that a lab installs or removes together.
 *
 * @param name such as {@code dosimetry}
 * @param methods the ids of its methods
 */
public record Feature(String name, List<String> methods) {
  /** Copies the list. */
  public Feature {
    methods = List.copyOf(methods);
  }
}
