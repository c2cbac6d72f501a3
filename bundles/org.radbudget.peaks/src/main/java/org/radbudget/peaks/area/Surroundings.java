package org.radbudget.peaks.area;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.radbudget.peaks.Survey;
import org.radbudget.peaks.calibration.Scale;
import org.radbudget.peaks.channels.Span;
import org.radbudget.peaks.fit.Estimate;
import org.radbudget.peaks.fit.Shape;
import org.radbudget.peaks.identify.Catalogue;
import org.radbudget.peaks.identify.Emitter;
import org.radbudget.peaks.identify.Expected;
import org.radbudget.peaks.identify.Interferences;
import org.radbudget.peaks.identify.Photon;
import org.radbudget.peaks.search.Peak;

/**
 * Sorts out what lies around a line: its own peak, the other peaks that show, and the lines that do
 * not show but that {@link Interferences} predicts.
 */
final class Surroundings {
  /** How far side bands may lie from the line, in FWHM. */
  static final double REACH = 14;

  /** Nearer than this many FWHM, a known line is subtracted rather than fitted. */
  static final double HIDDEN = 0.9;

  /** Further than this many FWHM, the energy scale does not explain the place of a peak. */
  static final double STRAY = 0.3;

  /** Further than this many FWHM, an unknown neighbour cannot be a flaw in the shape. */
  static final double CLOSE = 1.3;

  /** A peak of the survey, and whether a nuclide or an effect explains it. */
  record Shown(Peak peak, String name, boolean known) {
    Neighbour asNeighbour() {
      return new Neighbour(name, peak.channel().value(), peak.fwhm(), peak.area().value(), true);
    }
  }

  /** Whether the source is certified to hold nothing unknown. */
  final boolean pure;

  final Survey survey;
  final Scale scale;
  final Target target;
  final List<Shown> shown = new ArrayList<>();
  final List<Expected> hidden = new ArrayList<>();

  /** The peak that holds the line, alone or with hidden ones. */
  final @Nullable Peak peak;

  Surroundings(Survey survey, Emitter emitter, Photon line, boolean pure) {
    this.pure = pure;
    this.survey = survey;
    scale = survey.scale();
    double place = scale.position(line.energy());
    double width = scale.width(line.energy());
    double reach = (REACH + 2) * scale.fwhm(line.energy());
    List<Expected> expected = survey.identification().interferences().around(emitter, line, reach);
    Target first = new Target(emitter, line, place, width, 0);
    Peak nearest = ownPeak(first, expected);
    Peak whole = nearest;
    for (int i = 0; i < survey.peaks().size(); i++) {
      Peak other = survey.peaks().get(i);
      double channel = other.channel().value();
      if (other.equals(nearest) || Math.abs(channel - place) > (REACH + 2) * width) {
        continue;
      }
      List<String> labels = survey.labels(i);
      Expected cause = labels.isEmpty() ? cause(other, first, expected) : null;
      boolean unknown = !survey.isCorroborated(i) || labels.equals(List.of(line.nuclide()));
      if (pure
          && unknown
          && Math.abs(channel - place) < CLOSE * width
          && !hasLineAt(first, channel)) {
        // A jump of the gain during the count splits a peak.
        whole = whole == null ? other : whole.joined(other);
      } else if (cause != null) {
        shown.add(new Shown(other, cause.name(), true));
      } else {
        String energy = Photon.tenths(scale.energy(channel));
        String name = labels.isEmpty() ? energy : labels.get(0) + " " + energy;
        shown.add(new Shown(other, name, survey.isCorroborated(i)));
      }
    }
    peak = whole;
    double near = 0;
    for (Expected other : expected) {
      double channel = scale.position(other.energy());
      if (!isShown(channel, Math.min(0.7 * width, Math.abs(channel - place)))) {
        hidden.add(other.bound() ? halved(other) : other);
        near += Math.abs(channel - place) < HIDDEN * width ? other.counts().value() : 0;
      }
    }
    // Only a significant peak moves the region. Following the noise would raise every blank.
    boolean moves =
        peak != null && peak.area().significance() >= 8 && near < 0.1 * peak.area().value();
    boolean widens = moves && peak != null && peak.area().significance() >= 30;
    target =
        peak == null
            ? first
            : new Target(
                emitter,
                line,
                moves ? peak.channel().value() : place,
                widens ? Math.max(width, Math.min(2 * width, peak.fwhm())) : width,
                peak.area().value());
  }

  /** Whether a peak other than the line's own lies within some channels of a place. */
  boolean isShown(double channel, double reach) {
    for (Shown other : shown) {
      if (Math.abs(other.peak().channel().value() - channel) < reach) {
        return true;
      }
    }
    return false;
  }

  /** The other lines of the nuclide within so many FWHM. */
  List<Photon> companions(double widths) {
    Photon line = target.line();
    double reach = widths * scale.fwhm(line.energy());
    List<Photon> companions = new ArrayList<>();
    for (Photon other : target.emitter().photons()) {
      if (Math.abs(other.energy() - line.energy()) < reach && !other.equals(line)) {
        companions.add(other);
      }
    }
    return companions;
  }

  /**
   * What each count of a line adds to an area.
   *
   * @param influence what a count adds in each of the area's channels
   */
  double share(Shape shape, double centre, Span channels, IntToDoubleFunction influence) {
    double reach = Shape.REACH * shape.width();
    return scale
        .channels()
        .jump()
        .mean(
            centre,
            at -> {
              Span span = Span.between(at - reach, at + reach).within(channels);
              double share = 0;
              for (int n = span.from(); n <= span.to(); n++) {
                share += influence.applyAsDouble(n) * shape.partIn(new Span(n, n), at);
              }
              return share;
            });
  }

  /** All that side bands should keep off, but for the peaks that show. */
  List<Neighbour> unseen() {
    List<Neighbour> unseen = new ArrayList<>();
    for (Expected line : hidden) {
      addUnseen(unseen, line.source(), line.energy(), line.counts().value());
    }
    for (Photon other : companions(REACH + 2)) {
      double counts = target.area() * other.probability() / target.line().probability();
      addUnseen(unseen, other.nuclide(), other.energy(), counts);
    }
    List<Emitter> likely = new ArrayList<>(survey.named());
    likely.addAll(Catalogue.ubiquitous());
    double energy = target.line().energy();
    double reach = (REACH + 2) * scale.fwhm(energy);
    for (Emitter emitter : likely) {
      for (Photon other : emitter.photons()) {
        if (Math.abs(other.energy() - energy) < reach && other.probability() >= 0.008) {
          addUnseen(unseen, other.nuclide(), other.energy(), 0);
        }
      }
    }
    return unseen;
  }

  private void addUnseen(List<Neighbour> unseen, String name, double energy, double counts) {
    double channel = target.positionOf(scale, energy);
    if (counts == 0 || !isShown(channel, 0.7 * target.fwhm())) {
      double broadening = Math.abs(energy - Shape.ANNIHILATION) < 0.1 ? 1.7 : 1;
      unseen.add(new Neighbour(name, channel, broadening * target.fwhm(), counts, false));
    }
  }

  /**
   * The known line that an unnamed peak stands for. One that lies between two close peaks gives its
   * name to the nearer only, although the fit may have put its counts into the other.
   */
  private @Nullable Expected cause(Peak other, Target first, List<Expected> expected) {
    for (Expected line : expected) {
      double distance = Math.abs(scale.position(line.energy()) - other.channel().value());
      double ratio = other.area().value() / line.counts().value();
      if (distance < 0.7 * first.fwhm() && !line.bound() && ratio > 0.5 && ratio < 1.5) {
        return line;
      }
    }
    return null;
  }

  /** Whether the nuclide has another line there. */
  private boolean hasLineAt(Target first, double channel) {
    for (Photon other : first.emitter().photons()) {
      double off = Math.abs(scale.position(other.energy()) - channel);
      if (off < Math.abs(first.channel() - channel)
          && other.probability() > 0.02 * first.line().probability()) {
        return true;
      }
    }
    return false;
  }

  /** A line that has anything between none and all of its bound is given half, ± as much. */
  private static Expected halved(Expected line) {
    double half = line.counts().value() / 2;
    return new Expected(line.source(), line.energy(), new Estimate(half, half), true);
  }

  /**
   * The nearest peak, if its name, the calibration or a known line beside it explains its distance.
   */
  private @Nullable Peak ownPeak(Target first, List<Expected> expected) {
    Peak nearest = null;
    double distance = HIDDEN * first.fwhm();
    for (Peak other : survey.peaks()) {
      if (Math.abs(other.channel().value() - first.channel()) < Math.abs(distance)) {
        nearest = other;
        distance = other.channel().value() - first.channel();
      }
    }
    if (nearest == null || !scale.shape().isSharp()) {
      return nearest;
    }
    double kev = scale.channels().kevPerChannel(first.channel());
    double doubt = Math.hypot(nearest.channel().u(), scale.doubtAt(first.line().energy()) / kev);
    // A peak that was named for this line is no neighbour of it. Purity judges its distance.
    List<String> labels = survey.labels(survey.peaks().indexOf(nearest));
    boolean named =
        labels.equals(List.of(first.line().nuclide()))
            && !hasLineAt(first, nearest.channel().value());
    double tolerance = Math.max((named ? HIDDEN : STRAY) * first.fwhm(), 3 * doubt);
    double known = 0;
    for (Expected line : expected) {
      double off = (line.energy() - first.line().energy()) / kev;
      known +=
          pulls(off, distance, tolerance, first) ? line.counts().value() + line.counts().u() : 0;
    }
    for (Photon line : first.emitter().photons()) {
      double off = (line.energy() - first.line().energy()) / kev;
      double part = line.probability() / (line.probability() + first.line().probability());
      known += pulls(off, distance, tolerance, first) ? part * nearest.area().value() : 0;
    }
    return Math.abs(distance) <= tolerance || known > 0.3 * nearest.area().value() ? nearest : null;
  }

  private static boolean pulls(double off, double distance, double tolerance, Target first) {
    return off * distance > 0
        && Math.abs(off) > Math.abs(distance) - tolerance
        && Math.abs(off) < 1.3 * HIDDEN * first.fwhm();
  }
}
