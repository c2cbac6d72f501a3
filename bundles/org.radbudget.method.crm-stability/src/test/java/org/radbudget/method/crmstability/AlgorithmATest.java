package org.radbudget.method.crmstability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class AlgorithmATest {
  /** The atrazine results of ISO 13528, annex E.3. */
  private static final double[] ATRAZINE = {
    0.04, 0.055, 0.178, 0.202, 0.206, 0.227, 0.228, 0.23, 0.23, 0.235, 0.236, 0.237, 0.243, 0.244,
    0.245, 0.2555, 0.26, 0.264, 0.267, 0.27, 0.273, 0.274, 0.274, 0.278, 0.2811, 0.287, 0.287,
    0.288, 0.289, 0.295, 0.296, 0.311, 0.331, 0.4246
  };

  /** The standard prints 0.2570 and 0.0395; the further digits are from NumPy. */
  @Test
  void givesThePublishedEstimates() {
    AlgorithmA robust = AlgorithmA.of(ATRAZINE);
    assertThat(robust.mean()).isCloseTo(0.25701103928, within(1e-10));
    assertThat(robust.standardDeviation()).isCloseTo(0.03951990723, within(1e-10));
  }

  @Test
  void anOutlierHasNoMoreEffectForLyingFurtherOut() {
    double[] wild = ATRAZINE.clone();
    wild[wild.length - 1] = 4246;
    assertThat(AlgorithmA.of(wild).mean()).isCloseTo(AlgorithmA.of(ATRAZINE).mean(), within(1e-12));
  }

  @Test
  void followsAChangeOfScaleAndOrigin() {
    AlgorithmA moved = AlgorithmA.of(Arrays.stream(ATRAZINE).map(x -> 1e6 * x - 3e5).toArray());
    assertThat(moved.mean()).isCloseTo(-42988.9607, within(1e-3));
    assertThat(moved.standardDeviation()).isCloseTo(39519.9072, within(1e-3));
  }

  @Test
  void findsNoSpreadWhereMostResultsAreEqual() {
    assertThat(AlgorithmA.of(new double[] {5, 5, 5, 6, 9})).isEqualTo(new AlgorithmA(5, 0));
  }
}
