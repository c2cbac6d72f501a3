package org.radbudget.peaks.fit;

import java.util.Arrays;
import java.util.List;
import org.radbudget.peaks.channels.Channels;
import org.radbudget.peaks.channels.Jump;
import org.radbudget.peaks.channels.Span;

/**
 * The counts that a multiplet should give, with their variances and derivatives: a cubic continuum,
 * a step under each peak, and the peaks of {@link Profile}, integrated over each channel.
 */
final class MultipletModel {
  /** The parameters: the continuum's terms, these, and then three for each component. */
  static final int STEP = 4;

  static final int WIDTH = 5;
  static final int TAIL = 6;
  static final int SHARED = TAIL + Profile.TAILS;
  static final int AREA = 0;
  static final int CHANNEL = 1;
  static final int BROADENING = 2;

  /**
   * No formula follows a real peak better than this part of each channel, and this part of its
   * wings. Without the allowance, the flaws of a strong peak would pass for neighbours.
   */
  private static final double CORE_ERROR = 0.01;

  private static final double WING_ERROR = 0.008;

  final Span span;
  final double[] continuum;
  final double[] expected;
  final double[] variance;

  /**
   * For each parameter, the derivative of each channel; 0 outside {@link #first} to {@link #last}.
   */
  final double[][] slopes;

  final int[] first;
  final int[] last;

  private final double width;
  private final List<Component> components;
  private final Jump jump;
  private final double[] flaw;

  MultipletModel(Span span, double width, List<Component> components, Jump jump) {
    this.jump = jump;
    this.span = span;
    this.width = width;
    this.components = components;
    int size = span.size();
    continuum = new double[size];
    expected = new double[size];
    variance = new double[size];
    flaw = new double[size];
    slopes = new double[index(components.size(), 0)][size];
    first = new int[slopes.length];
    last = new int[slopes.length];
    Arrays.fill(last, size - 1);
    for (int i = 0; i < size; i++) {
      // Legendre polynomials.
      double x = (2 * i + 1.0) / size - 1;
      slopes[0][i] = 1;
      slopes[1][i] = x;
      slopes[2][i] = 1.5 * x * x - 0.5;
      slopes[3][i] = (2.5 * x * x - 1.5) * x;
    }
  }

  static int index(int component, int which) {
    return SHARED + 3 * component + which;
  }

  void evaluate(double[] p) {
    Arrays.fill(expected, 0);
    Arrays.fill(flaw, 0);
    for (int k = STEP; k < slopes.length; k++) {
      Arrays.fill(slopes[k], 0);
    }
    for (int c = 0; c < components.size(); c++) {
      Arrays.fill(first, index(c, 0), index(c + 1, 0), expected.length);
      Arrays.fill(last, index(c, 0), index(c + 1, 0), -1);
      addLine(p, c, 0, 1);
      for (Component.Companion companion : components.get(c).companions()) {
        addLine(p, c, companion.offset(), companion.ratio());
      }
    }
    // A channel must not gain endless weight where the fitted curve comes near zero.
    double least = Math.max(0.3 * p[0], 1.0 / expected.length);
    for (int i = 0; i < expected.length; i++) {
      double level = 0;
      for (int k = 0; k <= STEP; k++) {
        level += p[k] * slopes[k][i];
      }
      continuum[i] = level;
      expected[i] += level;
      double uneven = Channels.UNEVENNESS * level;
      variance[i] = Math.max(expected[i], least) + flaw[i] * flaw[i] + uneven * uneven;
    }
  }

  private void addLine(double[] p, int c, double offset, double ratio) {
    addPeak(p, c, offset, ratio * (1 - jump.share()));
    if (jump.occurred()) {
      double channel = components.get(c).channel().value();
      addPeak(p, c, jump.twin(channel + offset) - channel, ratio * jump.share());
    }
  }

  private void addPeak(double[] p, int c, double offset, double ratio) {
    double area = ratio * p[index(c, AREA)];
    double centre = p[index(c, CHANNEL)] + offset - span.from();
    double sigma = width * Math.exp(p[WIDTH] + p[index(c, BROADENING)]) / Shape.FWHM_PER_SIGMA;
    int from = (int) Math.max(0, Math.min(expected.length, centre + Profile.LOWEST * sigma));
    int to = (int) Math.min(expected.length - 1, Math.floor(centre + Profile.HIGHEST * sigma));
    for (int k = index(c, 0); k < index(c + 1, 0); k++) {
      first[k] = Math.min(first[k], from);
      last[k] = Math.max(last[k], to);
    }
    double positive = Math.max(0, area);
    double[] step = slopes[STEP];
    for (int i = 0; i < from; i++) {
      step[i] += positive / sigma;
    }
    double[] byArea = slopes[index(c, AREA)];
    double[] byChannel = slopes[index(c, CHANNEL)];
    double[] byBroadening = slopes[index(c, BROADENING)];
    double[] low = new double[Profile.COLUMNS];
    double[] high = new double[Profile.COLUMNS];
    double lowZ = (from - 0.5 - centre) / sigma;
    Profile.at(lowZ, low);
    double lowDensity = density(p, low);
    for (int i = from; i <= to; i++) {
      double highZ = lowZ + 1 / sigma;
      Profile.at(highZ, high);
      double highDensity = density(p, high);
      double gaussian = high[0] - low[0];
      double part = gaussian;
      for (int k = 0; k < Profile.TAILS; k++) {
        double more = high[1 + k] - low[1 + k];
        part += p[TAIL + k] * more;
        slopes[TAIL + k][i] += area * more;
      }
      double wings = 2 * gaussian + high[2] - low[2] + high[3] - low[3];
      double widening = area * (lowZ * lowDensity - highZ * highDensity);
      expected[i] += area * part;
      flaw[i] += positive * (CORE_ERROR * part + WING_ERROR * wings);
      step[i] += positive / sigma * (1 - (low[0] + high[0]) / 2);
      slopes[WIDTH][i] += widening;
      byArea[i] += ratio * part;
      byChannel[i] += area * (lowDensity - highDensity) / sigma;
      byBroadening[i] += widening;
      double[] spare = low;
      low = high;
      high = spare;
      lowZ = highZ;
      lowDensity = highDensity;
    }
  }

  private static double density(double[] p, double[] columns) {
    double density = columns[Profile.DENSITY];
    for (int k = 0; k < Profile.TAILS; k++) {
      density += p[TAIL + k] * columns[Profile.DENSITY + 1 + k];
    }
    return density;
  }
}
