package org.radbudget.cli;

/** The exit codes. */
final class Exit {
  static final int DONE = 0;

  /** Some batch rows failed, a recheck differs, or a self-test found a wrong value. */
  static final int DIFFERS = 1;

  static final int REFUSED = 2;
  static final int FAULT = 3;

  /** What a shell reports for a process that Ctrl-C ended. */
  static final int CANCELLED = 130;

  private Exit() {}
}
