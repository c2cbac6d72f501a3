package org.radbudget.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PrintableTest {
  @Test
  void widthsFollowUnicodeAnnex11() {
    assertThat(Printable.width("標準 Ａ한")).isEqualTo(9);
    assertThat(Printable.width("ｶﾅ µs⁻¹")).isEqualTo(7);
    assertThat(Printable.width("e\u0301")).isEqualTo(1);
  }

  @Test
  void controlCharactersShowAsReplacements() {
    assertThat(Printable.lines("a\033[2J\u009b\r\nb\tc")).isEqualTo("a\uFFFD[2J\uFFFD\nb c");
  }

  @Test
  void linesBreakAtSpacesAndInsideLongWords() {
    assertThat(Printable.wrap("one two three\nabcdefghij", 7))
        .containsExactly("one two", "three", "abcdefg", "hij");
  }

  @Test
  void noJapaneseLineStartsWithAFullStop() {
    assertThat(Printable.wrap("測定した。結果", 8)).containsExactly("測定し", "た。結果");
  }
}
