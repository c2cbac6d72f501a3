package org.radbudget.gamma.peaks;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.radbudget.nuclides.Line;

/**
 * Lists what lies around a line: the peaks that show, the lines that other peaks give away, and the
 * lines that are expected whether they show or not.
 */
final class Neighbours {
  /** How far side bands may lie from the line, in FWHM. */
  static final double REACH = 14;

  /**
   * A line or peak beside the one that is measured.
   *
   * @param counts its approximate area; 0 if it does not show
   * @param foreign whether it belongs to another nuclide
   * @param avoided whether side bands keep off it whatever its area
   */
  record Neighbour(
      String name, double channel, double fwhm, double counts, boolean foreign, boolean avoided) {}

  private final Survey survey;
  private final Target target;
  private final List<Neighbour> all = new ArrayList<>();
  private final List<FoundPeak> explained = new ArrayList<>();

  private Neighbours(Survey survey, Target target) {
    this.survey = survey;
    this.target = target;
  }

  static List<Neighbour> of(Survey survey, Target target) {
    Neighbours neighbours = new Neighbours(survey, target);
    if (target.peak() != null) {
      neighbours.explained.add(target.peak());
    }
    neighbours.addLines(target.emitter(), false);
    for (Emitter emitter : survey.emitters()) {
      if (!emitter.name().equals(target.emitter().name())) {
        neighbours.addLines(emitter, true);
      }
    }
    neighbours.addUnknownPeaks();
    return neighbours.all;
  }

  private void addLines(Emitter emitter, boolean foreign) {
    double energy = target.line().energy();
    double reach = (REACH + 2) * survey.resolution().fwhm(energy) + 3;
    double strength = Double.NaN;
    for (Line line : emitter.lines()) {
      // A parent's list repeats the lines of a daughter in equilibrium.
      if (Math.abs(line.energy() - energy) > reach
          || (foreign ? target.emitter().lines().contains(line) : line.equals(target.line()))) {
        continue;
      }
      if (Double.isNaN(strength)) {
        strength = foreign ? strength(emitter) : target.area() / brightness(target.line());
      }
      double channel = target.positionOf(survey, line);
      double fwhm = target.fwhm() * (line.role() == Line.Role.ANNIHILATION ? 1.7 : 1);
      double counts = Math.max(0, strength) * brightness(line);
      FoundPeak peak = survey.peakNear(channel, 0.5 * fwhm);
      boolean shows = peak != null && !explained.contains(peak);
      if (peak != null && shows && (emitter.expected() || counts > 0.3 * peak.area())) {
        explained.add(peak);
        counts = peak.area();
      } else if (strength < 0 && Math.abs(channel - target.channel()) < 1.2 * fwhm) {
        // Nothing tells how strong it is, and it would not show apart: it may be the whole peak.
        counts = emitter.expected() && line.probability() >= 0.01 ? target.area() : 0;
      }
      boolean avoided = emitter.expected() && line.probability() >= 0.008;
      if (avoided || counts > 0) {
        String name = emitter.name() + " " + line.energyText();
        all.add(new Neighbour(name, channel, fwhm, counts, foreign, avoided));
      }
    }
  }

  private void addUnknownPeaks() {
    for (FoundPeak peak : survey.peaks()) {
      double distance = Math.abs(peak.channel() - target.channel());
      if (distance < (REACH + 2) * target.fwhm() && !explained.contains(peak)) {
        String name = Double.toString(Math.round(10 * survey.energy(peak.channel())) / 10.0);
        double fwhm = Math.max(target.fwhm(), peak.significance() > 10 ? peak.fwhm() : 0);
        all.add(new Neighbour(name, peak.channel(), fwhm, peak.area(), true, true));
      }
    }
  }

  /**
   * The counts for each unit of {@link #brightness} that the emitter's other strong lines allow. It
   * is 0 unless the best of them shows, and negative if it has none.
   */
  private double strength(Emitter emitter) {
    Line best = null;
    for (Line line : emitter.lines()) {
      if (isWitness(line) && (best == null || rank(line) > rank(best))) {
        best = line;
      }
    }
    if (best == null) {
      return -1;
    }
    if (peakOf(best) == null) {
      return 0;
    }
    double strength = Double.POSITIVE_INFINITY;
    for (Line line : emitter.lines()) {
      if (rank(line) >= 0.25 * rank(best) && isWitness(line)) {
        FoundPeak peak = peakOf(line);
        double area = peak != null ? peak.area() : mostThatHides(line);
        // The efficiency is only guessed, so a second line rules only where it is far too weak.
        strength = Math.min(strength, (line.equals(best) ? 1 : 2) * area / brightness(line));
      }
    }
    return strength;
  }

  private boolean isWitness(Line line) {
    double energy = target.line().energy();
    return line.energy() > 55
        && line.probability() >= 0.003
        && line.role() != Line.Role.ANNIHILATION
        && Math.abs(line.energy() - energy) > 2 * survey.resolution().fwhm(energy)
        && survey.covers(line.energy());
  }

  private @Nullable FoundPeak peakOf(Line line) {
    return survey.peakNear(survey.position(line.energy()), 0.6 * survey.width(line.energy()));
  }

  private double mostThatHides(Line line) {
    double at = survey.position(line.energy());
    double width = survey.width(line.energy());
    return 8 * Math.sqrt(1 + survey.channels().sum(Span.between(at - width, at + width)));
  }

  /** Lines under 100 keV are poor witnesses: they are absorbed, and crowded by X-rays. */
  private static double rank(Line line) {
    return line.probability() * (line.energy() > 100 ? 1 : 0.01);
  }

  /** The emission probability times the rough course of any germanium detector's efficiency. */
  private static double brightness(Line line) {
    return line.probability() * Math.pow(Math.max(150, line.energy()), -0.8);
  }
}
