package org.radbudget.peaks.area;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.radbudget.peaks.calibration.Scale;
import org.radbudget.peaks.channels.Span;
import org.radbudget.peaks.fit.Component;
import org.radbudget.peaks.fit.Estimate;
import org.radbudget.peaks.fit.Multiplet;
import org.radbudget.peaks.fit.ResidualSearch;
import org.radbudget.peaks.fit.Shape;
import org.radbudget.peaks.identify.Expected;
import org.radbudget.peaks.identify.Photon;
import org.radbudget.peaks.search.ClusterFit;
import org.radbudget.peaks.search.Peak;

/**
 * Fits the multiplet around one line. The line is a component whether it shows or not, and its area
 * may be negative, as ISO 11929-1 asks. It stays where the calibration puts it, so a neighbour that
 * no library knows gives itself away in the residuals.
 */
final class LineFit {
  /** Few places are tried beside one line, so less is asked than of a whole spectrum. */
  private static final double NEIGHBOUR = 9;

  private static final double FAINT = 4.5;

  /** Nearer than this many FWHM, an unknown neighbour looks just like a jump of the gain. */
  private static final double INSEPARABLE = 0.9;

  /** The halves of a widened peak are alike: the smaller has more than this part of the larger. */
  private static final double HALF = 0.33;

  /** With so many times the noise, a hidden line's place matters. */
  private static final double STRONG = 5;

  /** A fit ends this many FWHM from a peak whose wings show, and one FWHM from any other. */
  private static final double CLEAR = 2.5;

  /** The significance from which they show. */
  private static final double WINGED = 30;

  private final Surroundings around;
  private final Scale scale;
  private final Target target;
  private final Shape shape;
  private final List<Component> components = new ArrayList<>();
  private final Map<Integer, Surroundings.Shown> shown = new HashMap<>();

  /** The number of components that are there beyond doubt. */
  private final int evident;

  private Multiplet fit;
  private double companions;

  LineFit(Surroundings around) {
    this.around = around;
    scale = around.scale;
    target = around.target;
    shape = scale.shape().at(scale.channels(), target.channel());
    Span span = new Span(end(-1), end(1));
    components.add(own());
    for (Surroundings.Shown other : around.shown) {
      addShown(other, span);
    }
    double noise = scale.noise(target.line().energy());
    for (Expected line : around.hidden) {
      double channel = centre(line.energy());
      if (span.holds(channel) && line.counts().value() > 0.02 * noise) {
        // A strong gamma line that lies a little off would pass for counts of the measured one.
        boolean moves = line.counts().value() > STRONG * noise && line.energy() > Photon.X_RAYS;
        double doubt = moves ? doubt(line.energy()) : 0;
        components.add(Component.of(new Estimate(channel, doubt), Estimate.fixed(whole(line))));
      }
    }
    Span near =
        Span.between(target.channel() - 3 * target.fwhm(), target.channel() + 3 * target.fwhm());
    Multiplet first = Multiplet.fit(scale.channels(), span, shape, components);
    fit = around.pure ? first : ResidualSearch.extend(first, near, NEIGHBOUR);
    evident =
        around.peak != null || around.isShown(target.channel(), Surroundings.CLOSE * target.fwhm())
            ? fit.size()
            : 1;
  }

  /**
   * Looks again for a neighbour, on less evidence. Counts that lie beside the line and not on it
   * must not make a detection, even if they are too few to be called a peak.
   *
   * @return whether it found one
   */
  boolean findFaintNeighbour() {
    int before = fit.size();
    double reach = 2 * target.fwhm();
    fit =
        ResidualSearch.extend(
            fit, Span.between(target.channel() - reach, target.channel() + reach), FAINT);
    return fit.size() > before;
  }

  /** The fit. The line is its first component. */
  Multiplet multiplet() {
    return fit;
  }

  /** The peaks that show beside the line, as this fit has them. */
  List<Neighbour> showing() {
    List<Neighbour> showing = new ArrayList<>();
    for (Surroundings.Shown other : around.shown) {
      if (!shown.containsValue(other)) {
        showing.add(other.asNeighbour());
      }
    }
    for (int c = 1; c < fit.size(); c++) {
      Peak peak = Peak.of(fit, c);
      if (peak.area().u() > 0) {
        showing.add(
            new Neighbour(
                name(c), peak.channel().value(), peak.fwhm(), Math.abs(peak.area().value()), true));
      }
    }
    return showing;
  }

  /** The peaks of the survey around the line, and those that only this fit has found. */
  List<Surroundings.Shown> beside() {
    List<Surroundings.Shown> beside = new ArrayList<>(around.shown);
    for (int c = components.size(); c < fit.size(); c++) {
      beside.add(new Surroundings.Shown(Peak.of(fit, c), name(c), false));
    }
    return beside;
  }

  /** The area, with the hidden lines that the fit held fixed put back into it. */
  FittedArea area() {
    List<String> names = new ArrayList<>();
    for (int c = 1; c < fit.size(); c++) {
      if (fit.peak(c).area().u() > 0) {
        names.add(name(c));
      }
    }
    return new FittedArea(fit, companions, names, counts());
  }

  private double counts() {
    double[] influence = fit.influence(0);
    double counts = fit.peak(0).area().value();
    Span span = fit.span();
    for (int c = 1; c < fit.size(); c++) {
      Estimate area = fit.peak(c).area();
      if (area.u() == 0 && span.holds(components.get(c).channel().value())) {
        double centre = components.get(c).channel().value();
        counts +=
            area.value() * around.share(fit.shape(), centre, span, n -> influence[n - span.from()]);
      }
    }
    return counts * fit.shape().countedPart() * (1 + companions);
  }

  /**
   * Whether a sum may stand. Its side bands take the continuum to be straight, which it is not on a
   * backscatter peak or a Compton edge. The fit follows the bend. The two share most of their
   * counts, so chance hardly ever parts both their continua and their areas this far. Less is
   * tolerated where a step is known to be in the way.
   */
  boolean bearsOut(Region sum) {
    Span peak = sum.layout().peak();
    Span shared = peak.within(fit.span());
    int from = shared.from() - fit.span().from();
    double level = Arrays.stream(fit.continuum(), from, from + shared.size()).average().orElse(0);
    double tolerance =
        spansStep(sum) ? sum.net().u() : 2 * Math.hypot(sum.net().u(), Peak.of(fit, 0).area().u());
    return Math.abs(sum.sums().continuum() - level * peak.size()) < tolerance
        || Math.abs(sum.net().value() - counts()) < tolerance;
  }

  /**
   * Whether a band lies beyond a stronger peak, whose step may change the sum by half its noise.
   */
  private boolean spansStep(Region sum) {
    Region.Layout layout = sum.layout();
    Span between = new Span(layout.low().to(), layout.high().from());
    double step =
        Shape.scatterPerChannel(scale.channels(), target.channel()) * layout.peak().size();
    double least = Math.max(target.area(), sum.net().u() / step);
    return around.shown.stream()
        .map(Surroundings.Shown::peak)
        .anyMatch(other -> between.holds(other.channel().value()) && other.area().value() > least);
  }

  /**
   * The largest unknown neighbour that may as well be a part of the line's own peak, broadened by a
   * drift or by pile-up. It is given half its area as an uncertainty, which covers both readings.
   */
  LineArea.@Nullable Part unresolved() {
    LineArea.Part largest = null;
    for (int c = 1; c < evident; c++) {
      if (isUnknown(c)
          && (distance(c) < INSEPARABLE
              || (distance(c) < Surroundings.CLOSE && fitsAsOne(fit.without(c))))) {
        Estimate counts = new Estimate(0, Math.abs(Peak.of(fit, c).area().value()) / 2);
        largest = LineArea.Part.moreDoubtful(largest, new LineArea.Part(name(c), counts));
      }
    }
    return largest;
  }

  /**
   * The counts of the larger half, if the fit has only split the line's own peak in two; else 0. A
   * peak that a high rate has widened fits as well whole, and lies nearer to the line's place than
   * either half.
   */
  double splitOff() {
    Peak own = Peak.of(fit, 0);
    for (int c = 1; c < evident && !around.pure; c++) {
      Peak other = Peak.of(fit, c);
      double larger = Math.max(own.area().value(), other.area().value());
      double smaller = Math.min(own.area().value(), other.area().value());
      if (isUnknown(c) && distance(c) < INSEPARABLE && smaller > HALF * larger) {
        Place place =
            new Place(around.survey.scaleWithout(target.line().energy()), target.line().energy());
        Estimate middle = own.joined(other).channel();
        Component whole =
            Component.near(middle.value() - shape.summit(), shape.width(), larger + smaller);
        double miss = Math.abs(place.miss(middle));
        if (miss < Math.abs(place.miss(new Estimate(own.channel().value(), middle.u())))
            && miss < Math.abs(place.miss(new Estimate(other.channel().value(), middle.u())))
            && fitsAsOne(fit.without(c).replaced(0, whole))) {
          return larger;
        }
      }
    }
    return 0;
  }

  private boolean isUnknown(int component) {
    Surroundings.Shown seen = shown.get(component);
    return fit.peak(component).area().u() > 0 && (seen == null || !seen.known());
  }

  /** From the line to a component, in FWHM. */
  private double distance(int component) {
    return Math.abs(fit.peak(component).channel().value() - fit.peak(0).channel().value())
        / target.fwhm();
  }

  private boolean fitsAsOne(Multiplet one) {
    // Other peaks of the spectrum would have been broadened alike.
    return scale.shape().peaks() <= 4
        && one.reshaped(shape.loosened(0.2)).cost() - fit.cost() < NEIGHBOUR;
  }

  private String name(int component) {
    Surroundings.Shown seen = shown.get(component);
    return seen != null
        ? seen.name()
        : Photon.tenths(scale.energy(Peak.of(fit, component).channel().value()));
  }

  /** The line, with those of its nuclide that have no peak of their own. */
  private Component own() {
    Photon line = target.line();
    List<Component.Companion> tied = new ArrayList<>();
    for (Photon other : around.companions(6)) {
      double offset = centre(other.energy()) - centre(line.energy());
      double ratio = other.probability() / line.probability();
      double reach = Math.min(0.7 * target.fwhm(), Math.abs(offset));
      if (!around.isShown(scale.position(other.energy()), reach)) {
        tied.add(new Component.Companion(offset, ratio));
        companions += Math.abs(offset) < Surroundings.HIDDEN * target.fwhm() ? ratio : 0;
      }
    }
    Peak peak = around.peak;
    boolean moves = peak != null && peak.area().significance() >= 6;
    Estimate place = new Estimate(centre(line.energy()), moves ? doubt(line.energy()) : 0);
    Estimate broadening = Estimate.fixed(0);
    if (around.pure && moves) {
      place = new Estimate(target.channel() - shape.summit(), 3 * place.u());
      broadening = Estimate.fixed(Math.log(target.fwhm() / scale.width(line.energy())));
    }
    return new Component(place, Estimate.free(target.area() / (1 + companions)), broadening, tied);
  }

  private void addShown(Surroundings.Shown other, Span span) {
    Peak peak = other.peak();
    double channel = peak.channel().value() - shape.summit();
    double area = peak.area().value() / shape.countedPart();
    double twin = scale.channels().jump().twin(channel);
    double distance = Math.min(Math.abs(channel - span.centre()), Math.abs(twin - span.centre()));
    if (span.holds(channel)) {
      shown.put(components.size(), other);
      Component component =
          ClusterFit.component(channel, scale.energy(peak.channel().value()), shape, area);
      // A pulser's peak must not narrow the others.
      double narrowing = Math.log(peak.fwhm() / shape.fwhm());
      components.add(
          narrowing < -0.3 ? component.broadened(new Estimate(narrowing, 0.1)) : component);
    } else if (distance < span.size() / 2.0 + 4 * peak.fwhm() && peak.fwhm() > 0.7 * shape.fwhm()) {
      components.add(Component.of(Estimate.fixed(channel), Estimate.fixed(area)));
    }
  }

  /**
   * The first channel on one side that is far enough from the line, and clear of other peaks. Over
   * a longer stretch, the fit would fill the bends of the continuum with false peaks.
   */
  private int end(int side) {
    double width = Math.max(1.5, target.fwhm());
    boolean few = scale.noise(target.line().energy()) < 20;
    double twin = scale.channels().jump().twin(target.channel());
    double outer = side * (twin - target.channel()) > 0 ? twin : target.channel();
    double best = 0;
    double widest = -1;
    for (double widths = few ? 7 : 4.5; widths <= 11 && widest < CLEAR; widths += 0.5) {
      double at = outer + side * widths * width;
      double clearance = CLEAR;
      for (Surroundings.Shown other : around.shown) {
        double distance = Math.abs(other.peak().channel().value() - at) / width;
        boolean winged = other.peak().area().significance() >= WINGED;
        clearance = Math.min(clearance, winged ? distance : CLEAR * distance);
      }
      if (clearance > widest) {
        widest = clearance;
        best = at;
      }
    }
    Span active = scale.channels().active();
    return (int) Math.max(active.from(), Math.min(active.to(), Math.round(best)));
  }

  private double whole(Expected line) {
    return line.counts().value() / shape.countedPart();
  }

  private double centre(double energy) {
    return scale.position(energy) - shape.summit();
  }

  private double doubt(double energy) {
    double kev = scale.channels().kevPerChannel(target.channel());
    return Math.max(0.08 * target.fwhm(), scale.doubtAt(energy) / kev);
  }
}
