package org.radbudget.cli;

/** An option, with the text {@code option.NAME} as its help. */
enum Option {
  FORMAT("--format", "", "FORMAT"),
  OUTPUT("--output", "-o", "FILE"),
  MONTE_CARLO("--monte-carlo", "", "TRIALS"),
  SEED("--seed", "", "N"),
  NOTATION("--notation", "", "NOTATION"),
  DECIMAL_MARK("--decimal-mark", "", "MARK"),
  DATE_ORDER("--date-order", "", "ORDER"),
  ENCODING("--encoding", "", "NAME"),
  FOLDER("--folder", "", "FOLDER"),
  TRUST("--trust", "", ""),
  TRUST_SIGNER("--trust-signer", "", ""),
  LANG("--lang", "", "LANGUAGE"),
  HELP("--help", "-h", ""),
  VERSION("--version", "-V", "");

  final String word;

  /** The one-letter form, or empty. */
  final String letter;

  /** What its value is called in the help; empty if it takes none. */
  final String placeholder;

  Option(String word, String letter, String placeholder) {
    this.word = word;
    this.letter = letter;
    this.placeholder = placeholder;
  }

  boolean needsValue() {
    return !placeholder.isEmpty() && this != MONTE_CARLO;
  }

  /** Whether every command takes it. */
  boolean isGlobal() {
    return this == LANG || this == HELP || this == VERSION;
  }

  /** Its shortest form with its value, as in {@code -o FILE}. */
  String synopsis() {
    String name = letter.isEmpty() ? word : letter;
    if (placeholder.isEmpty()) {
      return name;
    }
    return needsValue() ? name + " " + placeholder : name + "[=" + placeholder + "]";
  }
}
