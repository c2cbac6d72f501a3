package org.radbudget.validation;

/**
 * Something in which a saved result and its recomputation differ.
 *
 * @param place the path of a file, the id of the method, or a dotted path into the JSON result
 * @param saved as the saved result has it; empty if it is not there
 * @param now as it is now; empty if it is not there
 */
public record Difference(Kind kind, String place, String saved, String now) {
  /** What differs. */
  public enum Kind {
    FILE,
    METHOD_VERSION,
    /** The jar differs, though the version is the same. */
    METHOD_DIGEST,
    VALUE
  }
}
