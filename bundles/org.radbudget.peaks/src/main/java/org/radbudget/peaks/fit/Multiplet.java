package org.radbudget.peaks.fit;

import static org.radbudget.peaks.fit.MultipletModel.AREA;
import static org.radbudget.peaks.fit.MultipletModel.BROADENING;
import static org.radbudget.peaks.fit.MultipletModel.CHANNEL;
import static org.radbudget.peaks.fit.MultipletModel.SHARED;
import static org.radbudget.peaks.fit.MultipletModel.STEP;
import static org.radbudget.peaks.fit.MultipletModel.TAIL;
import static org.radbudget.peaks.fit.MultipletModel.WIDTH;
import static org.radbudget.peaks.fit.MultipletModel.index;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.radbudget.peaks.channels.Channels;
import org.radbudget.peaks.channels.Span;

/**
 * Peaks of one shape on a common continuum, fitted to a stretch of a spectrum by {@link Scoring}.
 *
 * <p>What the calibration knows of the shape enters as further observations. So the uncertainty of
 * an area holds that of the shape, of the continuum and of the neighbours.
 */
public final class Multiplet {
  /** The step under a peak, over the peak's area per standard deviation. */
  private static final Estimate USUAL_STEP = new Estimate(0.0015, 0.003);

  /** Over 10 keV, a continuum departs from a straight line by about this part of its height. */
  private static final double USUAL_BEND = 0.006;

  private static final double LOOSE = 0.1;

  private final Channels channels;
  private final Span span;
  private final Shape shape;
  private final List<Component> components;
  private final Scoring scoring;
  private final double[] parameters;
  private final double[][] covariance;
  private final double deviance;

  private Multiplet(
      Channels channels, Span span, Shape shape, List<Component> components, double[] start) {
    this.channels = channels;
    this.span = span;
    this.shape = shape;
    this.components = List.copyOf(components);
    double[] counts = new double[span.size()];
    for (int i = 0; i < counts.length; i++) {
      counts[i] = channels.count(span.from() + i);
    }
    Estimate[] priors = priors();
    parameters = Arrays.copyOf(start, priors.length);
    for (int k = 0; k < priors.length; k++) {
      parameters[k] = k < start.length && priors[k].u() > 0 ? start[k] : priors[k].value();
    }
    MultipletModel model =
        new MultipletModel(span, shape.width(), this.components, channels.jump());
    scoring = new Scoring(model, counts, priors, shape.width());
    covariance = scoring.optimise(parameters);
    deviance = scoring.deviance();
  }

  /** Fits the components to channels in which the analyser took counts. */
  public static Multiplet fit(
      Channels channels, Span span, Shape shape, List<Component> components) {
    return new Multiplet(channels, span, shape, components, new double[0]);
  }

  /** The fit with one more component, which comes last. */
  public Multiplet with(Component added) {
    List<Component> more = new ArrayList<>(components);
    more.add(added);
    return new Multiplet(channels, span, shape, more, parameters);
  }

  /** The fit with another component in the place of one. */
  public Multiplet replaced(int component, Component other) {
    List<Component> changed = new ArrayList<>(components);
    changed.set(component, other);
    double[] start = parameters.clone();
    start[index(component, AREA)] = other.area().value();
    start[index(component, CHANNEL)] = other.channel().value();
    return new Multiplet(channels, span, shape, changed, start);
  }

  /** The fit without one component. */
  public Multiplet without(int component) {
    List<Component> fewer = new ArrayList<>(components);
    fewer.remove(component);
    double[] start = Arrays.copyOf(parameters, parameters.length - 3);
    int at = index(component, 0);
    System.arraycopy(parameters, at + 3, start, at, start.length - at);
    return new Multiplet(channels, span, shape, fewer, start);
  }

  /**
   * Whether the peaks came out wider than they should, or so little is known that they may have.
   */
  boolean isStretched() {
    return parameters[WIDTH] > 1.5 * shape.doubt() || (isLoose() && deviance > span.size() + 10);
  }

  /** Whether so little was known of the width that it can stretch to cover two peaks. */
  boolean isLoose() {
    return shape.doubt() > LOOSE;
  }

  /** The fit with its largest peak parted into two narrower ones. The new one comes last. */
  Multiplet split() {
    int largest = 0;
    for (int c = 1; c < size(); c++) {
      boolean larger = parameters[index(c, AREA)] > parameters[index(largest, AREA)];
      largest = larger && components.get(c).area().u() > 0 ? c : largest;
    }
    double[] start = parameters.clone();
    double fwhm = shape().width();
    double channel = start[index(largest, CHANNEL)];
    // The old peak goes back towards where it was expected.
    double shift = Math.copySign(0.27 * fwhm, channel - components.get(largest).channel().value());
    start[WIDTH] = isLoose() ? start[WIDTH] - 0.4 : 0;
    start[index(largest, CHANNEL)] -= shift;
    start[index(largest, AREA)] /= 2;
    for (int k = 0; k < Profile.TAILS; k++) {
      start[TAIL + k] = shape.tails().get(k).value();
    }
    List<Component> more = new ArrayList<>(components);
    more.add(Component.near(channel + shift, fwhm, start[index(largest, AREA)]));
    return new Multiplet(channels, span, shape, more, start);
  }

  /** The fit anew, with the shape held at what was known of it. */
  Multiplet stiffened() {
    List<Estimate> tails =
        shape.tails().stream().map(tail -> Estimate.fixed(tail.value())).toList();
    return fit(channels, span, new Shape(shape.width(), 0, tails), components);
  }

  /** The fit with what another knew of the shape. */
  Multiplet reshapedAs(Multiplet other) {
    return reshaped(other.shape);
  }

  /** The fit with other knowledge of the shape. */
  public Multiplet reshaped(Shape other) {
    double[] start = parameters.clone();
    start[WIDTH] += Math.log(shape.width() / other.width());
    return new Multiplet(channels, span, other, components, start);
  }

  /** The channels that were fitted. */
  public Span span() {
    return span;
  }

  /** The number of components. */
  public int size() {
    return components.size();
  }

  /** A component as fitted. Its area is the whole one, with the tails. */
  public Component peak(int component) {
    return new Component(
        estimate(index(component, CHANNEL)),
        estimate(index(component, AREA)),
        estimate(index(component, BROADENING)),
        components.get(component).companions());
  }

  /** The shape as fitted. */
  public Shape shape() {
    List<Estimate> tails = new ArrayList<>();
    for (int k = TAIL; k < SHARED; k++) {
      tails.add(estimate(k));
    }
    return new Shape(shape.width() * Math.exp(parameters[WIDTH]), estimate(WIDTH).u(), tails);
  }

  /** The χ² of the counts alone. */
  public double deviance() {
    return deviance;
  }

  /** The χ² of the counts and of all that was known before, by which fits are compared. */
  public double cost() {
    return deviance + scoring.penalty(parameters);
  }

  /** The χ² per degree of freedom, less what chance explains; at least 1. */
  public double misfit() {
    double degrees = Math.max(4, span.size() - 2 - 2 * size());
    return Math.max(1, deviance / degrees - 2 * Math.sqrt(2 / degrees));
  }

  /** The fitted counts of each channel. */
  public double[] expected() {
    return scoring.model.expected.clone();
  }

  /** The part of those that is continuum and steps. */
  public double[] continuum() {
    return scoring.model.continuum.clone();
  }

  /** What one more count in each channel would add to the area of a component that is not fixed. */
  public double[] influence(int component) {
    MultipletModel model = scoring.model;
    double[] row = covariance[Arrays.binarySearch(scoring.free, index(component, AREA))];
    double[] influence = new double[span.size()];
    for (int n = 0; n < influence.length; n++) {
      for (int i = 0; i < row.length; i++) {
        influence[n] += row[i] * model.slopes[scoring.free[i]][n] / model.variance[n];
      }
    }
    return influence;
  }

  /** The variance that the area of a component would have if it were absent (ũ² of ISO 11929). */
  public double blankVariance(int component) {
    double[] blank = parameters.clone();
    blank[index(component, AREA)] = 0;
    double[] unit = new double[scoring.free.length];
    scoring.model.evaluate(blank);
    NormalEquations equations = scoring.information();
    scoring.model.evaluate(parameters);
    int at = Arrays.binarySearch(scoring.free, index(component, AREA));
    unit[at] = 1;
    return equations.solve(unit)[at];
  }

  /**
   * The area that a further peak would get at each of some places, with all else fitted anew to
   * first order. Its significance is that of Rao's score test.
   */
  List<Estimate> furtherAreas(double[] places) {
    MultipletModel model = scoring.model;
    double sigma = shape.width() * Math.exp(parameters[WIDTH]) / Shape.FWHM_PER_SIGMA;
    double[] weighted = new double[span.size()];
    double[] overlap = new double[covariance.length];
    double[] columns = new double[Profile.COLUMNS];
    List<Estimate> areas = new ArrayList<>();
    for (double place : places) {
      double centre = place - span.from();
      int from = (int) Math.max(0, Math.round(centre - 3.5 * sigma));
      int to = (int) Math.min(weighted.length - 1, Math.round(centre + 3.5 * sigma));
      double score = 0;
      double information = 0;
      Profile.at((from - 0.5 - centre) / sigma, columns);
      for (int n = from; n <= to; n++) {
        double below = columns[0];
        Profile.at((n + 0.5 - centre) / sigma, columns);
        weighted[n] = (columns[0] - below) / model.variance[n];
        score += weighted[n] * (scoring.counts[n] - model.expected[n]);
        information += weighted[n] * (columns[0] - below);
      }
      double least = 1e-4 * information;
      for (int i = 0; i < overlap.length; i++) {
        overlap[i] = scoring.product(weighted, from, to, scoring.free[i]);
        double sum = covariance[i][i] * overlap[i];
        for (int j = 0; j < i; j++) {
          sum += 2 * covariance[i][j] * overlap[j];
        }
        information -= overlap[i] * sum;
      }
      information = Math.max(least, information);
      areas.add(new Estimate(score / information, 1 / Math.sqrt(information)));
    }
    return areas;
  }

  private Estimate estimate(int parameter) {
    int at = Arrays.binarySearch(scoring.free, parameter);
    return new Estimate(parameters[parameter], at < 0 ? 0 : Math.sqrt(covariance[at][at]));
  }

  /**
   * A thick source may scatter more photons than it lets out, so at low energies the step can be
   * many times the usual one. Under weak peaks such a step is lost in the noise, and allowing for
   * it would only add to that.
   */
  private Estimate step(double level) {
    double part = Shape.scatterPerChannel(channels, span.centre()) / 2;
    double counts = 0;
    for (Component component : components) {
      counts += Math.max(0, component.area().value());
    }
    double half =
        part * counts > Math.sqrt(level) ? part * shape.width() / Shape.FWHM_PER_SIGMA : 0;
    return new Estimate(Math.max(USUAL_STEP.value(), half), Math.max(USUAL_STEP.u(), 2 * half));
  }

  private Estimate[] priors() {
    Estimate[] priors = new Estimate[index(components.size(), 0)];
    int strip = Math.max(1, span.size() / 8);
    double low = channels.sum(span.from(), span.from() + strip - 1) / strip;
    double high = channels.sum(span.to() - strip + 1, span.to()) / strip;
    double level = Math.max(0, (low + high) / 2) + 0.5 / strip;
    // Even what is free is given a bound, so that the equations always have a solution.
    double vast = 3 * Math.abs(channels.sum(span)) + 100;
    double tens = span.size() * channels.kevPerChannel(span.centre()) / 10;
    double bend = level * Math.min(0.2, USUAL_BEND * tens * tens);
    priors[0] = new Estimate(level, vast);
    priors[1] = new Estimate(0, Math.abs(high - low) + level * Math.min(1, 0.2 * tens));
    priors[2] = new Estimate(0, bend + 0.1 * Math.abs(high - low));
    priors[3] = new Estimate(0, tens > 1.5 ? bend / 2 : 0);
    priors[STEP] = step(level);
    priors[WIDTH] = new Estimate(0, shape.doubt());
    for (int k = 0; k < Profile.TAILS; k++) {
      priors[TAIL + k] = shape.tails().get(k);
    }
    for (int c = 0; c < components.size(); c++) {
      Component component = components.get(c);
      Estimate area = component.area();
      priors[index(c, AREA)] = new Estimate(area.value(), Math.min(vast, area.u()));
      priors[index(c, CHANNEL)] = component.channel();
      priors[index(c, BROADENING)] = component.broadening();
    }
    return priors;
  }
}
