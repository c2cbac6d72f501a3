package org.radbudget.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.radbudget.api.Refusal;

class NumbersTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          1,5 kg         | 1.5       | kg
          3800Bq         | 3800      | Bq
          4.7 %          | 4.7       | %
          2.076e4 Bq/kg  | 20760     | Bq/kg
          3.78444E-001   | 0.378444  | ""
          756 /s         | 756       | /s
          756 1/s        | 756       | 1/s
          0.123 1/s      | 0.123     | 1/s
          5eV            | 5         | eV
          1.2×10^3 Bq    | 1200      | Bq
          1,2 x 10⁻³ s⁻¹ | 0.0012    | s⁻¹
          10^3 Bq        | 1000      | Bq
          10 Bq          | 10        | Bq
          1 500 g        | 1500      | g
          1'500.5        | 1500.5    | ""
          0.123 456 7    | 0.1234567 | ""
          1,234.5        | 1234.5    | ""
          1.234,5        | 1234.5    | ""
          1,234,567      | 1234567   | ""
          1.234          | 1.234     | ""
          0,851          | 0.851     | ""
          1234,567       | 1234.567  | ""
          1,234e3        | 1234      | ""
          −.5 µSv/h      | -0.5      | µSv/h
          5.             | 5         | ""
          １２．５　ｋｇ | 12.5      | kg
          """)
  void readsEverySpelling(String text, double value, String unit) {
    assertThat(Numbers.split(text, DecimalMark.AUTO)).isEqualTo(new Numbers.Measure(value, unit));
  }

  @Test
  void theSettingSettlesAnAmbiguousForm() {
    assertThatThrownBy(() -> Numbers.parse("1,234", DecimalMark.AUTO))
        .hasMessageContainingAll("1.234", "1234", "decimal-mark");
    assertThat(Numbers.parse("1,234", DecimalMark.COMMA)).isEqualTo(1.234);
    assertThat(Numbers.parse("1,234", DecimalMark.POINT)).isEqualTo(1234);
    assertThat(Numbers.parse("12.500", DecimalMark.COMMA)).isEqualTo(12500);
    assertThat(Numbers.parse("0.500", DecimalMark.COMMA)).isEqualTo(0.5);
    assertThatThrownBy(() -> Numbers.parse("1,5", DecimalMark.POINT)).hasMessageContaining("1.5");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "-",
        "NaN",
        "Infinity",
        "1e999",
        "1e-999",
        "1.2.3",
        "1,23,4",
        "1,234,5",
        "12 5",
        "5-",
        "(5)",
        "<5",
        "1/2",
        "2020-11-01",
        "12:30",
        "5²",
        "1,",
        "1.5×",
        "--1"
      })
  void refusesWhatIsNotOneNumber(String text) {
    assertThatThrownBy(() -> Numbers.split(text, DecimalMark.AUTO)).isInstanceOf(Refusal.class);
  }

  @Test
  void parseTakesNoUnit() {
    assertThatThrownBy(() -> Numbers.parse("0x10", DecimalMark.AUTO)).hasMessageContaining("0x10");
  }

  @Test
  void everyDoubleSurvivesBeingWrittenWithEitherMark() {
    Random random = new Random(1);
    for (int i = 0; i < 5000; i++) {
      double value = random.nextGaussian() * Math.pow(10, random.nextInt(40) - 20);
      String text = Double.toString(value);
      String brief = random.nextInt(100_000) + "." + random.nextInt(100_000_000);
      assertThat(Numbers.parse(brief, DecimalMark.AUTO)).isEqualTo(Double.parseDouble(brief));
      assertThat(Numbers.parse(text, DecimalMark.AUTO)).isEqualTo(value);
      assertThat(Numbers.parse(text.replace('.', ','), DecimalMark.COMMA)).isEqualTo(value);
    }
  }
}
