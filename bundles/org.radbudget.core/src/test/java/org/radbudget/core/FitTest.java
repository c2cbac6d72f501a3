package org.radbudget.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.radbudget.api.Fit;
import org.radbudget.api.Model;
import org.radbudget.api.Quantity;
import org.radbudget.api.Values;
import org.radbudget.core.result.Evaluation;
import org.radbudget.core.result.Measurand;

class FitTest {
  private static Evaluation evaluate(BiConsumer<Values, Model> body) {
    return Bench.evaluate(List.of(), body, Bench.file());
  }

  /**
   * The thermometer of JCGM 100, H.3: b(30 °C) = −0.1494 °C, u = 0.0041 °C, 9 degrees, r = −0.930.
   */
  @Test
  void reproducesTheThermometerCalibration() {
    double[] t = {
      21.521, 22.012, 22.512, 23.003, 23.507, 23.999, 24.513, 25.002, 25.503, 26.010, 26.511
    };
    double[] b = {
      -0.171, -0.169, -0.166, -0.159, -0.164, -0.165, -0.156, -0.157, -0.159, -0.161, -0.160
    };
    Evaluation evaluation =
        evaluate(
            (in, model) -> {
              double[][] design =
                  Arrays.stream(t).mapToObj(x -> new double[] {1, x - 20}).toArray(double[][]::new);
              Fit fit =
                  model.unweightedFit(
                      Arrays.stream(b).mapToObj(y -> model.constant(y, "K")).toList(), design);
              Quantity intercept = fit.at(1, 0).plus(fit.scatterOfCurve(model.row("y1"), 1, 0));
              Quantity slope = fit.at(0, 1).plus(fit.scatterOfCurve(model.row("y2"), 0, 1));
              model.result("b", intercept.plus(slope.times(10)), "K");
            });
    Measurand correction = evaluation.result("b");
    assertThat(correction.value()).isCloseTo(-0.1494, within(5e-5));
    assertThat(correction.standardUncertainty()).isCloseTo(0.0041, within(5e-5));
    assertThat(correction.degreesOfFreedom()).isCloseTo(9, within(1e-9));
    assertThat(evaluation.correlations().get(0).r()).isCloseTo(-0.930, within(5e-4));
  }

  /** Four equal points with u = 2 each and u = 3 in common: u² = 9 + 4/4. */
  @Test
  void aCommonInputDoesNotAverageDown() {
    Evaluation evaluation =
        evaluate(
            (in, model) -> {
              Quantity common = model.row("common").normal(0, 3, "");
              List<Quantity> points =
                  IntStream.range(0, 4)
                      .mapToObj(i -> model.row("p").normal(10, 2, "").plus(common))
                      .toList();
              model.result(
                  "mean", model.fit(points, new double[][] {{1}, {1}, {1}, {1}}).at(1), "");
            });
    assertThat(evaluation.result("mean").standardUncertainty())
        .isCloseTo(Math.sqrt(10), within(1e-9));
  }

  /**
   * Points 7, 10, 13 with u = 1 have s² = 9, so τ² = 8, the mean has u² = 3, and a new point 11.
   */
  @Test
  void excessScatterBringsChiSquaredToItsDegrees() {
    Evaluation evaluation =
        evaluate(
            (in, model) -> {
              List<Quantity> points =
                  List.of(7, 10, 13).stream().map(y -> model.row("p").normal(y, 1, "")).toList();
              Fit fit = model.fit(points, new double[][] {{1}, {1}, {1}});
              assertThat(fit.chiSquared()).isCloseTo(18, within(1e-6));
              assertThat(fit.residuals()).containsExactly(new double[] {-3, 0, 3}, within(1e-9));
              model.result("mean", fit.at(1).plus(fit.scatterOfCurve(model.row("curve"), 1)), "");
              model.result("point", fit.at(1).plus(fit.scatterOfPoint(model.row("point"), 1)), "");
            });
    assertThat(evaluation.result("mean").standardUncertainty())
        .isCloseTo(Math.sqrt(3), within(1e-6));
    assertThat(evaluation.result("point").standardUncertainty())
        .isCloseTo(Math.sqrt(11), within(1e-6));
  }

  @Test
  void pointsThatCannotFixTheCurveAreRefused() {
    assertThatThrownBy(
            () ->
                evaluate(
                    (in, model) ->
                        model.unweightedFit(List.of(model.constant(1)), new double[][] {{1, 2}})))
        .hasMessageContaining("too few points");
    assertThatThrownBy(
            () ->
                evaluate(
                    (in, model) ->
                        model.unweightedFit(
                            List.of(model.constant(1), model.constant(2)),
                            new double[][] {{1, 2}, {1, 2}})))
        .hasMessageContaining("do not determine");
  }
}
