package org.radbudget.peaks.area;

import java.util.Arrays;
import java.util.List;
import org.radbudget.peaks.FittedStretch;
import org.radbudget.peaks.channels.Span;
import org.radbudget.peaks.fit.Estimate;
import org.radbudget.peaks.fit.Multiplet;

/** The area of a line by the fit of its multiplet. Immutable. */
public final class FittedArea implements NetArea {
  private final FittedStretch curve;
  private final Estimate net;
  private final double companions;
  private final double blankVariance;
  private final double[] influence;
  private final List<String> neighbours;
  private final double misfit;

  /**
   * Takes the first component of a fit.
   *
   * @param counts its area, with the hidden lines that the fit held fixed given back
   */
  FittedArea(Multiplet fit, double companions, List<String> neighbours, double counts) {
    double factor = fit.shape().countedPart() * (1 + companions);
    Estimate area = fit.peak(0).area();
    this.curve = new FittedStretch(fit);
    this.companions = companions;
    this.neighbours = List.copyOf(neighbours);
    misfit = fit.misfit();
    net = new Estimate(counts, factor * area.u() * Math.sqrt(misfit));
    blankVariance = factor * factor * fit.blankVariance(0) * misfit;
    influence = fit.influence(0);
    Arrays.setAll(influence, i -> factor * influence[i]);
  }

  /** The fitted curve. */
  public FittedStretch curve() {
    return curve;
  }

  /** The peaks that were fitted beside the line. */
  public List<String> neighbours() {
    return neighbours;
  }

  /** The factor by which the variance was raised, because the fit is worse than chance explains. */
  public double misfit() {
    return misfit;
  }

  @Override
  public Estimate net() {
    return net;
  }

  @Override
  public double held() {
    return 1;
  }

  @Override
  public double companions() {
    return companions;
  }

  @Override
  public double blankVariance() {
    return blankVariance;
  }

  @Override
  public Span span() {
    return curve.span();
  }

  @Override
  public double influence(int channel) {
    return span().holds(channel) ? influence[channel - span().from()] : 0;
  }
}
