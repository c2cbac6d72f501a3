package org.radbudget.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FiguresTest {
  @ParameterizedTest
  @CsvSource({
    "0.5, 0.500", "9.996, 10.0", "999.6, 1000", "12345.6, 12346", "890291, 8.90e5",
        "-0.00012345, -0.000123",
    "9.9996e-5, 0.000100", "1.2e-7, 1.20e-7", "3.7e10, 3.70e10", "0, 0", "NaN, ''", "Infinity, ∞"
  })
  void uncertaintiesHaveThreeDigits(double number, String text) {
    assertThat(Figures.uncertainty(number)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({
    "100.021473456, 0.00035, 100.021473", "0.30000000000000004, 0.01, 0.3",
        "50000623, 25, 50000623",
    "1500, 0.12, 1500", "2.076e10, 1e9, 2.076e10", "0.001234, 5, 0.00123"
  })
  void valuesReachTheDigitsOfTheirUncertainty(double value, double uncertainty, String text) {
    assertThat(Figures.value(value, uncertainty)).isEqualTo(text);
  }

  @Test
  void divisorsAreWrittenAsRoots() {
    assertThat(Figures.divisor(Math.sqrt(3))).isEqualTo("√3");
    assertThat(Figures.divisor(2 * Math.sqrt(3))).isEqualTo("2√3");
    assertThat(Figures.divisor(2)).isEqualTo("2");
    assertThat(Figures.divisor(2.5758293)).isEqualTo("2.576");
  }

  @Test
  void nothingIsRoundedIntoAStrongerClaim() {
    assertThat(Figures.degreesOfFreedom(9.97)).isEqualTo("9.9");
    assertThat(Figures.degreesOfFreedom(3.99999999999)).isEqualTo("4");
    assertThat(Figures.probability(0.999999)).isEqualTo("> 99.99 %");
    assertThat(Figures.probability(1e-9)).isEqualTo("< 0.01 %");
  }

  @Test
  void printHasPowersOfTen() {
    assertThat(Figures.typeset("-1.23e-17")).isEqualTo("−1.23 × 10⁻¹⁷");
  }

  @Test
  void everyFigureReadsBackAsItsNumber() {
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      double x = random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30);
      for (String text :
          new String[] {
            Figures.uncertainty(x),
            Figures.sensitivity(x),
            Figures.value(x, Math.abs(x) / 50),
            Figures.alongside(x, Math.abs(x) / 50)
          }) {
        assertThat(Double.parseDouble(text)).isCloseTo(x, Percentage.withPercentage(0.5));
      }
    }
  }
}
