package org.radbudget.report.pdf;

/**
 * How text looks.
 *
 * @param size in points
 * @param colour as 0xRRGGBB
 */
record Style(float size, boolean bold, int colour) {
  static final int INK = 0x1F2933;
  static final int MUTED = 0x5B6672;
  static final int BLUE = 0x1F5A94;
  static final int TINT = 0xE8EFF7;
  static final int BAR = 0xBCD2EA;
  static final int RULE = 0xD0D6DD;
  static final int RED = 0xA32A1C;
  static final int ORANGE = 0xD9731A;
  static final int AMBER = 0xFDF3E8;

  static final Style BODY = new Style(9, false, INK);
  static final Style LABEL = new Style(9, false, MUTED);
  static final Style EQUATION = new Style(10, false, INK);
  static final Style SMALL = new Style(7.5f, false, MUTED);

  /** The distance between lines. */
  float leading() {
    return 1.32f * size;
  }
}
