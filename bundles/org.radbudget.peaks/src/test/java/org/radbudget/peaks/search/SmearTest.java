package org.radbudget.peaks.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.radbudget.peaks.Survey;
import org.radbudget.peaks.Synthetic;

/** Counts whose gain moved in ways that no single jump describes. */
class SmearTest {
  @Test
  void whatASecondJumpTakesIsTold() {
    Synthetic source = new Synthetic(20).nuclide("Bi-214", 5e4);
    source.drifted(1.004).nuclide("Bi-214", 3e4).drifted(0.994).nuclide("Bi-214", 2e4);
    // At least the smallest part is left out, even if the other two are fitted as a jump.
    assertTrue(source.survey(1).smear() > 0.15);
  }

  @Test
  void aSlowDriftIsTold() {
    Synthetic source = new Synthetic(20);
    for (int step = 0; step < 20; step++) {
      source.drifted(1 + 0.0005 * step).nuclide("Bi-214", 5e3);
    }
    assertTrue(source.survey(2, "Bi-214").smear() > 0.2);
  }

  @Test
  void theTwoPairsOfCobaltAreTold() {
    Synthetic source = new Synthetic(20).nuclide("Co-60", 7e4).drifted(1.004).nuclide("Co-60", 3e4);
    assertEquals(0.3, source.survey(3, "Co-60").smear(), 0.02);
  }

  @Test
  void neighboursOfAFewLinesAreNoSmear() {
    Synthetic source = new Synthetic(20).nuclide("Co-60", 1e5).nuclide("Cs-137", 1e5);
    Survey survey = source.peak(1329, 2e4).peak(658, 2e4).survey(4, "Co-60", "Cs-137");
    assertEquals(2, survey.unknownPeaks().size());
    assertEquals(0, survey.smear());
  }
}
