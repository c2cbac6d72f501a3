package org.radbudget.method.drumassay;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.radbudget.api.Field;
import org.radbudget.api.Message;
import org.radbudget.api.Model;
import org.radbudget.api.Quantity;
import org.radbudget.api.Values;
import org.radbudget.method.drumassay.UsualRanges.Range;

/** The rows of INER 101FCMA006, tables 2 and 5, that the laboratory states itself. */
final class Influences {
  static final Field<Quantity> STANDARD = factor("standard", "k_std", Groups.STANDARD).optional();
  static final Field<Quantity> DISTANCE =
      factor("distance", "k_dist", Groups.SYSTEM).typeA().optional();
  static final Field<Quantity> STABILITY =
      factor("stability", "k_stab", Groups.SYSTEM).typeA().optional();
  static final Field<Quantity> CURVE_FIT =
      factor("curve-fit", "k_fit", Groups.EFFICIENCY).typeA().optional();
  static final Field<Quantity> DENSITY =
      factor("density", "k_dens", Groups.EFFICIENCY).typeA().optional();
  static final Field<Quantity> GEOMETRY = factor("geometry", "k_geo", Groups.EFFICIENCY).optional();
  static final Field<Quantity> CALCULATION =
      factor("calculation", "k_calc", Groups.EFFICIENCY).optional();

  private static final Field<Quantity> DISPENSING =
      factor("dispensing", "k_disp", Groups.STANDARD).negligibleByDefault();
  private static final Field<Quantity> STANDARD_DECAY =
      factor("standard-decay", "k_decay", Groups.STANDARD).optional();
  private static final Field<Quantity> BACKGROUND_VARIATION =
      Field.offset("background-variation", "")
          .typeA()
          .optional()
          .symbol("δB")
          .inGroup(Groups.SYSTEM);
  private static final Field<Quantity> TIMER =
      factor("timer", "k_time", Groups.SYSTEM).negligibleByDefault();
  private static final Field<Quantity> PILE_UP =
      factor("pile-up", "k_pile", Groups.SYSTEM).negligibleByDefault();
  private static final Field<Quantity> SUMMING =
      factor("summing", "k_sum", Groups.SYSTEM).negligibleByDefault();
  private static final Field<Quantity> HOMOGENEITY =
      factor("homogeneity", "k_hom", Groups.DRUM).negligibleByDefault();

  static final Field<Values> FIELD =
      Field.group(
          "influences",
          STANDARD,
          DISPENSING,
          STANDARD_DECAY,
          BACKGROUND_VARIATION,
          DISTANCE,
          STABILITY,
          TIMER,
          PILE_UP,
          SUMMING,
          CURVE_FIT,
          DENSITY,
          GEOMETRY,
          CALCULATION,
          HOMOGENEITY);

  private final Values values;
  private final Model model;
  private final UsualRanges ranges;

  Influences(Values in, Model model, UsualRanges ranges) {
    this.values = in.get(FIELD);
    this.model = model;
    this.ranges = ranges;
  }

  /** The product of the factors that do not belong to the efficiency. */
  Quantity ofMeasurement() {
    return compared(Range.STANDARD, STANDARD, stated(STANDARD))
        .times(compared(Range.DISPENSING, DISPENSING, stated(DISPENSING)))
        .times(compared(Range.DECAY, STANDARD_DECAY, relative(STANDARD_DECAY)))
        .times(compared(Range.GEOMETRY, DISTANCE, stated(DISTANCE)))
        .times(stability())
        .times(compared(Range.TIMER, TIMER, relative(TIMER)))
        .times(compared(Range.PILE_UP, PILE_UP, stated(PILE_UP)))
        .times(compared(Range.SUMMING, SUMMING, stated(SUMMING)))
        .times(stated(HOMOGENEITY));
  }

  /** The product of the factors that the report counts under the full-energy peak efficiency. */
  Quantity ofEfficiency() {
    return stated(CURVE_FIT)
        .times(compared(Range.ATTENUATION, DENSITY, stated(DENSITY)))
        .times(compared(Range.GEOMETRY, GEOMETRY, stated(GEOMETRY)))
        .times(stated(CALCULATION));
  }

  /**
   * The net count with the variation of the background. That is a term and not a factor, so that it
   * stays in the detection limit when the net count goes to zero.
   */
  Quantity withBackgroundVariation(Quantity net) {
    Optional<Quantity> stated = values.find(BACKGROUND_VARIATION);
    if (stated.isEmpty()) {
      return net;
    }
    Quantity variation = stated.get();
    if (variation.standardUncertainty() == 0 && variation.value() != 0) {
      throw values.refusal(BACKGROUND_VARIATION, "variation.exact");
    }
    double relative = variation.standardUncertainty() / Math.abs(net.value());
    ranges.compare(Range.BACKGROUND, label(BACKGROUND_VARIATION), relative);
    return net.minus(variation.minus(variation.exact()));
  }

  /** Refuses a variation of the background where there are no counts to relate it to. */
  void withoutCounts() {
    if (values.has(BACKGROUND_VARIATION)) {
      throw values.refusal(BACKGROUND_VARIATION, "variation.no-counts");
    }
  }

  /** Checks that the case states the rows that nothing else in its model covers. */
  void expect(List<Field<Quantity>> rows) {
    List<String> missing = new ArrayList<>();
    for (Field<Quantity> row : rows) {
      if (!values.has(row)) {
        missing.add(row.name());
      }
    }
    boolean complete = missing.isEmpty();
    model.check("complete", complete, complete ? List.of(model.message("none")) : missing);
  }

  /** A drum is counted once, so repeated counts give it their s, not that of their mean. */
  private Quantity stability() {
    List<Double> counts =
        values.find(STABILITY).isPresent() ? values.readings(STABILITY) : List.of();
    if (counts.size() < 2) {
      return relative(STABILITY);
    }
    double mean = 0;
    for (double count : counts) {
      mean += count / counts.size();
    }
    double squares = 0;
    for (double count : counts) {
      squares += (count - mean) * (count - mean);
    }
    double deviation = Math.sqrt(squares / (counts.size() - 1));
    double ofMean = deviation / Math.sqrt(counts.size());
    if (Math.abs(stated(STABILITY).standardUncertainty() - ofMean) > 1e-6 * ofMean) {
      // The entry says more than its readings, such as its own n or further components.
      return relative(STABILITY);
    }
    return model
        .row("s_stab")
        .label(label(STABILITY))
        .inGroup(Groups.SYSTEM)
        .from(values, STABILITY)
        .typeA()
        .degreesOfFreedom(counts.size() - 1)
        .note(model.message("note.stability", counts.size()))
        .normal(mean, deviation, "")
        .over(mean);
  }

  private Quantity stated(Field<Quantity> field) {
    return values.find(field).orElseGet(() -> model.constant(1));
  }

  /** A factor of 1 with the relative uncertainty of the figures that were entered. */
  private Quantity relative(Field<Quantity> field) {
    Quantity figure = stated(field);
    if (figure.standardUncertainty() == 0 && figure.value() != 1) {
      throw values.refusal(field, "relative.exact");
    }
    return figure.over(figure.exact());
  }

  private Quantity compared(Range range, Field<Quantity> field, Quantity factor) {
    ranges.compare(range, label(field), factor);
    return factor;
  }

  private Message label(Field<?> field) {
    return model.message("field.influences." + field.name());
  }

  private static Field<Quantity> factor(String name, String symbol, String group) {
    return Field.factor(name).symbol(symbol).inGroup(group);
  }
}
