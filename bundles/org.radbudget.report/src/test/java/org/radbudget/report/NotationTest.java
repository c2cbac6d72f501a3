package org.radbudget.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.radbudget.core.result.Measurand;

class NotationTest {
  /** The mass standard of JCGM 100, 7.2.2. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "expanded; (100.02147 ± 0.00070) g (k = 2)",
        "relative; 100.02147 g, U/|y| = 0.00070 % (k = 2)",
        "standard; 100.02147 g, u = 0.00035 g",
        "concise; 100.02147(35) g",
        "parentheses; 100.02147(0.00035) g"
      })
  void statesTheMassStandard(String id, String statement) {
    Measurand mass = Cases.single("{value: 100.02147 g, u: 0.35 mg}", "").result("y");
    assertThat(Notation.of(id).statement(mass)).hasToString(statement);
  }

  @Test
  void aValueOfZeroHasNoRelativeUncertainty() {
    Measurand zero = Cases.single("{value: 0, u: 1}", "").result("y");
    assertThat(Notation.RELATIVE.statement(zero)).hasToString("(0.0 ± 2.0) (k = 2)");
  }

  @Test
  void anUnknownNameListsTheKnownOnes() {
    assertThatThrownBy(() -> Notation.of("short")).hasMessageContaining("concise");
  }
}
