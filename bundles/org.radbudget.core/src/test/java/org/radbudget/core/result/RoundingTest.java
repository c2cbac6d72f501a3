package org.radbudget.core.result;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Worked out by hand from JCGM 100, 7.2.6. */
class RoundingTest {
  @ParameterizedTest
  @CsvSource({
    "NEAREST, 512.345, 9.97, (512 ± 10)",
    "NEAREST, 70, 7.588, (70.0 ± 7.6)",
    "NEAREST, 1.005, 0.285, (1.01 ± 0.29)",
    "NEAREST, 95123, 5230, (95100 ± 5200)",
    "NEAREST, -0.004, 2, (0.0 ± 2.0)",
    "NEAREST, 1.5, 0, (1.5 ± 0)",
    "NEAREST, 1.60218e-19, 1.2e-21, (1.602 ± 0.012) × 10⁻¹⁹",
    "NEAREST, 3.7e10, 1.1e9, (3.70 ± 0.11) × 10¹⁰",
    "UP, 100, 26.443, (100 ± 27)",
    "UP, 100, 28.051, (100 ± 28)",
    "UP, 100, 99.1, (100 ± 100)",
    "UP, 1, 0.30000000000000004, (1.00 ± 0.30)"
  })
  void roundsInDecimal(Rounding rounding, double value, double uncertainty, String text) {
    assertThat(rounding.round(value, uncertainty).plusMinus()).isEqualTo(text);
  }

  @Test
  void writesTheConciseNotation() {
    assertThat(Rounding.NEAREST.round(100.02147, 0.00035).concise()).isEqualTo("100.02147(35)");
    assertThat(Rounding.NEAREST.round(95123, 5230).concise()).isEqualTo("95100(5200)");
  }
}
