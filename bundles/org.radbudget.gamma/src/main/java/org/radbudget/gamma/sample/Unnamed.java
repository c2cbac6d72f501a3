package org.radbudget.gamma.sample;

import static org.radbudget.gamma.wording.Wording.rounded;
import static org.radbudget.gamma.wording.Wording.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.radbudget.api.Field;
import org.radbudget.api.Message;
import org.radbudget.api.Model;
import org.radbudget.api.Values;
import org.radbudget.gamma.count.Acquisition;
import org.radbudget.gamma.count.CountSet;
import org.radbudget.gamma.lines.Analyte;
import org.radbudget.gamma.lines.AnalyteLine;
import org.radbudget.peaks.LabelledPeak;
import org.radbudget.peaks.Survey;
import org.radbudget.peaks.fit.Estimate;
import org.radbudget.peaks.identify.Emitter;
import org.radbudget.peaks.identify.Photon;
import org.radbudget.peaks.identify.Presence;

/**
 * Mentions what the sample's spectrum holds beyond the nuclides of the case.
 *
 * @param amount the mass or volume in the unit of the results, or 1
 * @param efficiency gives a rough peak efficiency at any energy
 */
record Unnamed(
    Acquisition count,
    Survey survey,
    List<Analyte> named,
    double amount,
    String unit,
    DoubleUnaryOperator efficiency) {
  /** In Bq/kg, Bq/L or Bq. Foods and usual soils hold less potassium, and less of each series. */
  private static final double MUCH_POTASSIUM = 1000;

  private static final double MUCH_OF_A_SERIES = 200;

  /** A peak that no nuclide explains is mentioned from this part of the largest peak. */
  private static final double LEAST_PART = 0.05;

  private static final double LEAST_SIGNIFICANCE = 6;
  private static final int MOST_PEAKS = 6;

  /** Records them all, and warns once if any is artificial, strong or unknown. */
  void mention(Model model, Values in, Field<?> nuclides) {
    double largest = 0;
    for (LabelledPeak peak : survey.labelledPeaks()) {
      largest = Math.max(largest, peak.isPulser() ? 0 : peak.area());
    }
    Map<Double, Message> found = new TreeMap<>();
    Set<String> heads = new HashSet<>();
    boolean strong = false;
    for (Presence presence : survey.identification().present()) {
      if (presence.isEvident(largest) && !isNamed(presence) && heads.add(presence.head())) {
        Presence.Witness best = presence.bestWitness();
        Estimate net = lessBackground(best.energy(), best.area());
        double decays =
            net.value() / (best.probability() * efficiency.applyAsDouble(best.energy()));
        double activity = decays / (count.times().live().value() * amount);
        boolean natural = presence.emitter().kind() == Emitter.Kind.NATURAL;
        // A small natural peak may well be the room's, all the more with no background to subtract.
        boolean small = natural && net.value() < LEAST_PART * largest;
        boolean own =
            net.significance() >= LEAST_SIGNIFICANCE && net.value() > 0.3 * best.area().value();
        if (own && (!small || in.has(CountSet.BACKGROUND))) {
          found.put(
              -activity, text("unnamed.nuclide", presence.title(), rounded(activity, 2), unit));
          double much = presence.head().equals("K-40") ? MUCH_POTASSIUM : MUCH_OF_A_SERIES;
          strong |= !natural || (!small && activity > much);
        }
      }
    }
    List<Message> all = new ArrayList<>(found.values());
    List<String> unknown = unknownPeaks(largest);
    if (!unknown.isEmpty()) {
      all.add(text("unnamed.peaks", unknown));
    }
    if (!all.isEmpty()) {
      model.detail("other-nuclides", text("detail.unnamed"), text("list", all));
    }
    if (strong || !unknown.isEmpty()) {
      in.warn(nuclides, text("warning.unnamed-nuclides", all));
    }
  }

  /**
   * A parent counts as named by its daughter, and so does a daughter that soon follows its parent.
   */
  private boolean isNamed(Presence presence) {
    for (Analyte analyte : named) {
      if (analyte.name().equals(presence.head())
          || analyte.clock().name().equals(presence.head())
          || (presence.emitter().kind() != Emitter.Kind.NATURAL
              && analyte.includes(presence.head()))) {
        return true;
      }
      for (AnalyteLine line : analyte.lines()) {
        if (Math.abs(line.energy() - presence.bestWitness().energy()) < 0.3
            && line.photon().probability() > 0.3 * presence.bestWitness().line().probability()) {
          return true;
        }
      }
    }
    return false;
  }

  private List<String> unknownPeaks(double largest) {
    List<LabelledPeak> unknown = new ArrayList<>();
    for (LabelledPeak peak : survey.unknownPeaks()) {
      if (peak.energy() > 100
          && peak.area() > LEAST_PART * largest
          && !peak.isPulser()
          && lessBackground(peak.energy(), new Estimate(peak.area(), peak.areaUncertainty()))
                  .significance()
              > 2 * LEAST_SIGNIFICANCE) {
        unknown.add(peak);
      }
    }
    return unknown.stream()
        .sorted(Comparator.comparingDouble(peak -> -peak.area()))
        .limit(MOST_PEAKS)
        .map(peak -> Photon.tenths(peak.energy()))
        .toList();
  }

  private Estimate lessBackground(double energy, Estimate area) {
    Estimate background = count.backgroundAt(energy);
    return new Estimate(area.value() - background.value(), Math.hypot(area.u(), background.u()));
  }
}
