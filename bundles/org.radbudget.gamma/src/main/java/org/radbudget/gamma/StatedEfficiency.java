package org.radbudget.gamma;

import static org.radbudget.gamma.Texts.own;
import static org.radbudget.gamma.Texts.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.radbudget.api.Field;
import org.radbudget.api.Message;
import org.radbudget.api.Model;
import org.radbudget.api.Quantity;
import org.radbudget.api.Values;
import org.radbudget.gamma.EfficiencyCurve.Point;
import org.radbudget.nuclides.Line;
import org.radbudget.nuclides.Nuclide;

/**
 * Efficiencies from an earlier calibration, with the rows that it had. Each is used at its own
 * line, unless the case writes {@code curve}: then a curve is fitted through them.
 */
public final class StatedEfficiency implements Response {
  private static final Field<Double> ENERGY = own(Field.number("energy", "keV").positive());
  private static final Field<Quantity> VALUE =
      own(Field.quantity("efficiency", "").positive().atMost(1).symbol("ε"));
  private static final Field<List<Values>> POINTS =
      own(Field.table("points", ENERGY, VALUE, FillHeights.HEIGHT));
  private static final Field<Quantity> ACTIVITY =
      own(Field.quantity("standard-activity", "Bq", "Bq/kg").positive().optional().symbol("A′"));
  private static final Field<Quantity> AREA =
      own(Field.quantity("standard-area", "").positive().typeA().optional().symbol("N′"));
  private static final Field<Quantity> FIT = own(Field.factor("fit").optional().symbol("k_fit"));

  /** The optional field {@code efficiency}. */
  public static final Field<Values> FIELD =
      own(
          Field.group("efficiency", POINTS, ACTIVITY, AREA, FIT)
              .optional()
              .inGroup(Texts.CALIBRATION));

  private final List<Point> points = new ArrayList<>();
  private final Quantity common;
  private final @Nullable EfficiencyCurve curve;

  private StatedEfficiency(
      Values in, Model model, List<Values> rows, Quantity common, String suffix) {
    this.common = common;
    boolean fitted = in.has(EfficiencyCurve.FIELD);
    boolean exact = common.standardUncertainty() == 0;
    for (Values row : rows) {
      double energy = row.get(ENERGY);
      if (!fitted && pointAt(energy) != null) {
        throw row.refusal(ENERGY, text("twice", EfficiencyCurve.tenths(energy) + " keV"));
      }
      points.add(new Point(energy, row.get(VALUE)));
      if (exact && row.get(VALUE).standardUncertainty() == 0) {
        model.warn(text("efficiency.exact"));
        exact = false;
      }
    }
    curve = fitted ? new EfficiencyCurve(in, model, points, Texts.CALIBRATION, suffix) : null;
  }

  /**
   * The response that a case states.
   *
   * @param in holds {@link #FIELD}, {@link EfficiencyCurve#FIELD} and {@link Sample#FIELD}
   */
  public static Response of(Values in, Model model) {
    Values stated = in.get(FIELD);
    Quantity common = common(stated, model);
    return FillHeights.of(
        model,
        in.get(Sample.FIELD),
        stated.get(POINTS),
        (rows, suffix) -> new StatedEfficiency(in, model, rows, common, suffix));
  }

  /** The efficiency was the standard's area over its activity, so it varies as they do. */
  private static Quantity common(Values stated, Model model) {
    Quantity common = model.constant(1);
    if (stated.has(ACTIVITY)) {
      common = stated.get(ACTIVITY).exact().over(stated.get(ACTIVITY));
    }
    if (stated.has(AREA)) {
      common = common.times(stated.get(AREA).over(stated.get(AREA).exact()));
    }
    return stated.has(FIT) ? common.times(stated.get(FIT)) : common;
  }

  @Override
  public Optional<Message> objection(Nuclide nuclide, Line line) {
    if (curve != null) {
      return curve.objection(line.energy());
    }
    return pointAt(line.energy()) != null
        ? Optional.empty()
        : Optional.of(text("efficiency.missing", Texts.name(nuclide, line)));
  }

  @Override
  public Quantity countsPerDecay(Nuclide nuclide, Line line) {
    Point point = pointAt(line.energy());
    if (curve != null) {
      return common.times(curve.countsPerDecay(nuclide, line));
    }
    if (point == null) {
      throw new IllegalArgumentException("no efficiency at " + line);
    }
    return common.times(point.efficiency()).times(nuclide.emissionProbability(line, Texts.SAMPLE));
  }

  @Override
  public boolean holdsSumming() {
    return false;
  }

  private @Nullable Point pointAt(double energy) {
    for (Point point : points) {
      if (Math.abs(point.energy() - energy) <= 1) {
        return point;
      }
    }
    return null;
  }
}
