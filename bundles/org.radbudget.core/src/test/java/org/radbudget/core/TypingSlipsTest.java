package org.radbudget.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.radbudget.api.Field;
import org.radbudget.api.Quantity;
import org.radbudget.core.result.Evaluation;
import org.radbudget.core.result.Finding;

/** Slips of the keyboard, each beside the sound input that is most like it. */
class TypingSlipsTest {
  private static List<String> codes(Evaluation evaluation) {
    return evaluation.findings().stream().map(Finding::code).toList();
  }

  private static List<String> only(@Nullable String code) {
    return code == null ? List.of() : List.of(code);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{readings: [30.5, 3.20, 30.0, 31.0]}||odd-reading",
        "{readings: [101, 102 103, 104]}||odd-reading",
        "{readings: [-5.1 pA, -5.2 nA, -5.0 pA]}||odd-reading",
        "{value: 5, pooled: [[48, 49, 4.8], [43, 44]], n: 1}||odd-reading",
        "{readings: [0.1, 0.1, 0.0, 0.1]}||",
        "{readings: [0.1, 0.9, 1.3, -0.2]}||",
        "{readings: [1, 10]}||",
        "{readings: [12.3, 12.9, 0, 11.8, 12.6]}||odd-reading",
        "{readings: [12.3, 12.9, 11.8, 12.6, -9999]}||odd-reading",
        "{readings: [12.3, 12.9, 11.8, 12.6, 65535]}||odd-reading",
        "{readings: [12.3, 12.9, 11.8, 12.6, 19.0]}||",
        "{readings: [0.1, 0.1, 0.0, 0.1, 0.1]}||",
        "{value: 400 nm3, u: 1 %}||letter-case",
        "{value: 4 PCi/L, u: 1 %}||letter-case",
        "{value: 400 nm, u: 1 %}||",
        "{value: 2 Mg/m3, u: 1 %}||",
        "{value: 5, U: 1, k: 0.95}||low-coverage",
        "{value: 5, U: 1, p: 5 %}||low-coverage",
        "{value: 5, U: 1, p: 68 %}||",
        "{counts: 1.500}||thousands",
        "{counts: 1234.567}||",
        "{value: 5.200 Bq, u: 1 %}|conventions: {decimal-mark: comma}|thousands",
        "{value: 5.200e3 Bq, u: 1 %}|conventions: {decimal-mark: comma}|",
        "{value: 5.200 Bq, u: 1 %}||"
      })
  void aSlipWarnsOnceAndSoundInputDoesNot(String x, @Nullable String more, @Nullable String code) {
    assertThat(codes(Bench.evaluate("x", "x: " + x, more == null ? "" : more)))
        .isEqualTo(only(code));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"0.3|wide-factor", "0.3 %|", "30 %|", "0.2|", "0.003|"})
  void aBareWidthThatLeavesTheUsualRangeLacksItsPerCentSign(String width, @Nullable String code) {
    Field<Quantity> angle = Field.factor("angle").usually(0.8, 1.25);
    Evaluation evaluation =
        Bench.evaluate(
            List.of(angle),
            (in, model) -> model.result("y", in.get(angle), ""),
            Bench.file("angle: {half-width: " + width + ", distribution: rectangular}"));
    assertThat(codes(evaluation)).isEqualTo(only(code));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "certified: {value: 68.16 Bq/kg, U: 4.57 Bq/g, k: 2}|uncertainty-unit",
        "certified: {value: 68.16 Bq/kg, u: 0.7 kBq/kg}|uncertainty-unit",
        "certified: {value: 68.16 Bq/kg, U: 0.00457 Bq/g, k: 2}|",
        "certified: {value: 0.06816 Bq/g, U: 4.57 Bq/kg, k: 2}|",
        "certified: {value: 0 Bq/kg, u: 0.01 Bq/g}|",
        "net: {value: 2 Bq/kg, u: 0.01 Bq/g}|"
      })
  void anUncertaintyFarAboveItsValueByItsUnitAloneIsDoubted(String line, @Nullable String code) {
    Field<Quantity> certified = Field.quantity("certified", "Bq/kg").atLeast(0).optional();
    Field<Quantity> net = Field.quantity("net", "Bq/kg").optional();
    Evaluation evaluation =
        Bench.evaluate(
            List.of(certified, net),
            (in, model) -> model.result("y", in.get(in.has(net) ? net : certified), "Bq/kg"),
            Bench.file(line));
    assertThat(codes(evaluation)).isEqualTo(only(code));
  }

  @Test
  void aDifferenceInDegreesCelsiusIsAsManyKelvins() {
    Field<Double> change = Field.number("change", "K").difference();
    Evaluation evaluation =
        Bench.evaluate(
            List.of(change),
            (in, model) -> model.result("y", model.constant(in.get(change)), ""),
            Bench.file("change: 2 °C"));
    assertThat(evaluation.result("y").value()).isEqualTo(2);
  }

  @Test
  void aReviewedWarningMayBeCopiedWithTheWordBeforeIt() {
    String x = "x: {value: 5 Bq, u: 1}";
    String copy = "Warning: " + Bench.evaluate("x", x).warnings().get(0);
    assertThat(codes(Bench.evaluate("x", x, "reviewed: {warnings: ['" + copy + "']}"))).isEmpty();
  }
}
