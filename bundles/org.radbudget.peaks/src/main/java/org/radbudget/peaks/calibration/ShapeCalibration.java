package org.radbudget.peaks.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.radbudget.peaks.channels.Channels;
import org.radbudget.peaks.channels.Span;
import org.radbudget.peaks.fit.Estimate;
import org.radbudget.peaks.fit.Multiplet;
import org.radbudget.peaks.fit.Regression;
import org.radbudget.peaks.fit.Shape;
import org.radbudget.peaks.search.Candidates;
import org.radbudget.peaks.search.Cluster;
import org.radbudget.peaks.search.ClusterFit;
import org.radbudget.peaks.search.FoundPeak;
import org.radbudget.peaks.search.Resolution;

/**
 * The shape of a spectrum's peaks against energy. Immutable.
 *
 * <p>As in SAMPO (Koskelo, Aarnio and Routti, Nucl. Instrum. Methods 190 (1981) 89), the strongest
 * peaks are fitted with a free shape, and smooth curves through their parameters serve all others.
 * The curves start from those of another spectrum of the detector where there is one, so a weak
 * sample takes the standard's shape, and a peak with a neighbour is known for what it is.
 */
public final class ShapeCalibration {
  /** The two strongest peaks between each pair of these energies are fitted. */
  private static final double[] RANGES = {43, 100, 200, 400, 700, 1100, 1600, 1e9};

  private static final double LEAST_SIGNIFICANCE = 7;

  /** How far the rough width may be off, in its level, slope and bend against log(energy). */
  private static final double[] ANY_WIDTH = {0.2, 0.12, 0.03};

  /** How far one peak departs from the curves: its width as a part, and each tail's share. */
  private static final double WIDTH_SCATTER = 0.02;

  private static final double[] TAIL_SCATTER = {0.03, 0.008, 0.008};

  /** How far the same may change from one count on a detector to the next. */
  private static final double[] WIDTH_CHANGE = {0.05, 0.03, 0.015};

  private static final double[] TAIL_CHANGE = {0.04, 0.012, 0.015};

  /**
   * What one strong peak says.
   *
   * @param tails by how much each share exceeds that which was known before
   * @param fwhm the logarithm of its whole width over the Gaussian's that was known before
   */
  private record Witness(Span span, double energy, List<Estimate> tails, Estimate fwhm) {}

  private final List<Witness> witnesses = new ArrayList<>();
  private final Resolution rough;
  private final @Nullable ShapeCalibration earlier;
  private final Regression width;
  private final List<Regression> tails = new ArrayList<>();

  private ShapeCalibration(Resolution rough, @Nullable ShapeCalibration earlier) {
    this.rough = rough;
    this.earlier = earlier;
    width = earlier == null ? new Regression(ANY_WIDTH) : earlier.width.onward(WIDTH_CHANGE);
    for (int k = 0; k < TAIL_CHANGE.length; k++) {
      double doubt = Shape.ANY_TAILS.get(k).u();
      tails.add(
          earlier == null
              ? new Regression(doubt, doubt / 2)
              : earlier.tails.get(k).onward(TAIL_CHANGE[k], TAIL_CHANGE[k] / 2));
    }
  }

  /** The shape of which only the FWHM in keV at 662 keV is known. */
  public static ShapeCalibration stated(double fwhm) {
    return new ShapeCalibration(Resolution.stated(fwhm), null).through(List.of());
  }

  /**
   * Calibrates a spectrum.
   *
   * @param own the rough width of its peaks, if it has any
   * @param known what the user stated, or what another spectrum of the detector showed
   * @return null if neither tells the width
   */
  public static @Nullable ShapeCalibration of(
      Channels channels, @Nullable Resolution own, @Nullable ShapeCalibration known) {
    ShapeCalibration shape;
    if (known != null && (own == null || known.outweighs(own))) {
      shape = new ShapeCalibration(known.rough, known);
    } else if (own != null) {
      shape = new ShapeCalibration(own, null);
    } else {
      return null;
    }
    return shape.isSharp()
        ? shape.through(shape.measured(channels, own))
        : shape.through(List.of());
  }

  /** The FWHM in keV at an energy. */
  public double fwhm(double energy) {
    return gaussianWidth(energy) * tailing(energy);
  }

  /** The shape at a channel, with the uncertainties that hold for a single peak. */
  public Shape at(Channels channels, double channel) {
    double energy = channels.energy(channel);
    List<Estimate> shares = new ArrayList<>();
    for (int k = 0; k < tails.size(); k++) {
      double doubt = tails.get(k).doubtAt(tailTerms(energy));
      shares.add(new Estimate(tail(k, energy), Math.hypot(doubt, TAIL_SCATTER[k])));
    }
    return new Shape(
        Math.max(0.6, gaussianWidth(energy) / channels.kevPerChannel(channel)),
        Math.hypot(width.doubtAt(widthTerms(energy)), WIDTH_SCATTER * width.scatter()),
        shares);
  }

  /** Whether the peaks are narrow enough to be fitted and named. */
  public boolean isSharp() {
    return rough.isSharp();
  }

  /** Whether the user stated the width, or strong peaks gave it. */
  public boolean isFirm() {
    return rough.isFirm();
  }

  /** The number of this spectrum's peaks that the curves rest on. */
  public int peaks() {
    return (int) witnesses.stream().filter(peak -> peak.fwhm().u() < 0.08).count();
  }

  /** The width at an energy over that which was known before; 1 if none was. */
  public double widening(double energy) {
    return earlier == null ? 1 : fwhm(energy) / earlier.fwhm(energy);
  }

  /** The shape by the earlier spectrum and the other peaks, without the peak at a channel. */
  public ShapeCalibration without(double channel) {
    List<Witness> others = witnesses.stream().filter(peak -> !peak.span().holds(channel)).toList();
    return others.size() == witnesses.size()
        ? this
        : new ShapeCalibration(rough, earlier).through(others);
  }

  /**
   * A spectrum with firm peaks of quite another width is not of the same detector. But its best
   * peak may be a pair, which seems over three times as wide as one.
   */
  private boolean outweighs(Resolution own) {
    double ratio = own.fwhm(own.anchor()) / fwhm(own.anchor());
    return Double.isInfinite(rough.significance())
        || (own.isFirm()
            ? isFirm() && ratio > 0.6 && ratio < 3.5
            : own.significance() < rough.significance());
  }

  /** Fits the curves, once. */
  private ShapeCalibration through(List<Witness> peaks) {
    witnesses.addAll(peaks);
    for (int k = 0; k < tails.size(); k++) {
      for (Witness peak : peaks) {
        tails.get(k).add(tailTerms(peak.energy()), peak.tails().get(k));
      }
      tails.get(k).fit();
    }
    for (Witness peak : peaks) {
      double gaussian = peak.fwhm().value() - Math.log(tailing(peak.energy()));
      width.add(widthTerms(peak.energy()), new Estimate(gaussian, peak.fwhm().u()));
    }
    width.fit();
    return this;
  }

  /** Width and tails trade against each other, so the widths are fitted anew to the final tails. */
  private List<Witness> measured(Channels channels, @Nullable Resolution own) {
    List<Multiplet> fits = new ArrayList<>();
    List<Shape> starts = new ArrayList<>();
    List<Witness> peaks = new ArrayList<>();
    for (Cluster cluster : strongest(channels)) {
      double energy = channels.energy(cluster.strongest().channel());
      Shape start = start(energy, cluster.strongest().fwhm(), own);
      Multiplet fit = ClusterFit.of(channels, cluster, start, channels::energy);
      double fwhm = fit.shape().fwhm() * channels.kevPerChannel(cluster.span().centre());
      if (fit.size() > 0
          && !Resolution.isPulser(energy, fwhm, cluster.strongest().significance())) {
        fits.add(fit);
        starts.add(start);
        peaks.add(new Witness(cluster.span(), energy, tailChanges(fit, start), Estimate.free(0)));
      }
    }
    ShapeCalibration tailed = new ShapeCalibration(rough, earlier).through(peaks);
    for (int i = 0; i < fits.size(); i++) {
      Shape start = starts.get(i);
      Witness peak = peaks.get(i);
      Shape held = new Shape(start.width(), start.doubt(), tailed.tailValues(peak.energy()));
      Multiplet fit = fits.get(i).reshaped(held);
      Estimate found =
          new Estimate(Math.log(fit.shape().width() / start.width()), fit.shape().doubt())
              .without(new Estimate(0, start.doubt()));
      Estimate fwhm =
          new Estimate(
              found.value() + Math.log(tailed.tailing(peak.energy())),
              Math.hypot(found.u() * Math.sqrt(fit.misfit()), WIDTH_SCATTER));
      peaks.set(i, new Witness(peak.span(), peak.energy(), peak.tails(), fwhm));
    }
    return peaks;
  }

  private static List<Estimate> tailChanges(Multiplet fit, Shape start) {
    List<Estimate> changes = new ArrayList<>();
    for (int k = 0; k < TAIL_SCATTER.length; k++) {
      Estimate prior = start.tails().get(k);
      Estimate share = fit.shape().tails().get(k).without(prior);
      double doubt = Math.hypot(share.u() * Math.sqrt(fit.misfit()), TAIL_SCATTER[k]);
      changes.add(new Estimate(share.value() - prior.value(), doubt));
    }
    return changes;
  }

  /** The FWHM of a whole peak over that of its Gaussian. */
  private double tailing(double energy) {
    return new Shape(1, 0, tailValues(energy)).fwhm();
  }

  private Shape start(double energy, double channels, @Nullable Resolution own) {
    if (earlier == null) {
      return new Shape(channels, 0.25, Shape.ANY_TAILS);
    }
    List<Estimate> shares = new ArrayList<>();
    for (int k = 0; k < tails.size(); k++) {
      double doubt = Math.hypot(TAIL_CHANGE[k], earlier.tails.get(k).doubtAt(tailTerms(energy)));
      shares.add(new Estimate(earlier.tail(k, energy), doubt));
    }
    double seen = own == null ? 0 : Math.abs(Math.log(own.fwhm(energy) / earlier.fwhm(energy)));
    double doubt =
        Math.hypot(Math.max(0.15, seen / 2.5), earlier.width.doubtAt(widthTerms(energy)));
    return new Shape(channels, doubt, shares);
  }

  private List<Cluster> strongest(Channels channels) {
    List<FoundPeak> candidates =
        Candidates.find(
            channels, at -> Math.max(0.6, base(channels.energy(at)) / channels.kevPerChannel(at)));
    List<Cluster> clusters =
        new ArrayList<>(Cluster.of(candidates, channels.active(), channels.jump()));
    clusters.sort(Comparator.comparingDouble(cluster -> -cluster.strongest().significance()));
    int[] taken = new int[RANGES.length + 1];
    List<Cluster> chosen = new ArrayList<>();
    for (Cluster cluster : clusters) {
      double energy = channels.energy(cluster.strongest().channel());
      int range = Math.abs(Arrays.binarySearch(RANGES, energy) + 1);
      if (range > 0
          && cluster.strongest().significance() >= LEAST_SIGNIFICANCE
          && Math.abs(energy - Shape.ANNIHILATION) > 6
          && !channels.isSaturated(cluster.span())
          && taken[range]++ < 2) {
        chosen.add(cluster);
      }
    }
    return chosen;
  }

  private double base(double energy) {
    return earlier == null ? rough.fwhm(energy) : earlier.gaussianWidth(energy);
  }

  private double gaussianWidth(double energy) {
    return base(energy) * Math.exp(width.at(widthTerms(energy)));
  }

  private double tail(int k, double energy) {
    double before = earlier == null ? Shape.ANY_TAILS.get(k).value() : earlier.tail(k, energy);
    return Math.max(k == 0 ? -0.1 : 0, Math.min(1, before + tails.get(k).at(tailTerms(energy))));
  }

  private List<Estimate> tailValues(double energy) {
    List<Estimate> shares = new ArrayList<>();
    for (int k = 0; k < tails.size(); k++) {
      shares.add(Estimate.fixed(tail(k, energy)));
    }
    return shares;
  }

  private static double[] widthTerms(double energy) {
    double x = Math.log(Math.max(40, energy) / Resolution.REFERENCE);
    return new double[] {1, x, x * x};
  }

  private static double[] tailTerms(double energy) {
    return new double[] {1, Math.min(2.5, energy / 1000 - 0.66)};
  }
}
