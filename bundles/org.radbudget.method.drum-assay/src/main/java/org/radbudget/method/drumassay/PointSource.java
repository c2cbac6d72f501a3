package org.radbudget.method.drumassay;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.radbudget.api.Field;
import org.radbudget.api.Message;
import org.radbudget.api.Model;
import org.radbudget.api.Quantity;
import org.radbudget.api.Values;
import org.radbudget.gamma.EfficiencyCurve;
import org.radbudget.gamma.Spectrometer;
import org.radbudget.gamma.Standards;
import org.radbudget.nuclides.Line;

/** The efficiency of a drum as that of a point source, times a factor for geometry and matrix. */
final class PointSource {
  private static final Field<Quantity> FACTOR =
      Field.quantity("geometry-factor", "").positive().symbol("F");
  private static final Field<Double> ENERGY = Field.number("energy", "keV").positive();
  private static final Field<Quantity> EFFICIENCY =
      Field.quantity("efficiency", "").positive().atMost(1).symbol("ε₀");
  private static final Field<List<Values>> POINTS =
      Field.table("points", ENERGY, EFFICIENCY).optional();
  static final Field<Values> FIELD =
      Field.group(
              "point-source",
              FACTOR,
              POINTS,
              Standards.FIELD.optional(),
              Standards.CERTIFICATES,
              EfficiencyCurve.FIELD)
          .optional()
          .inGroup(Groups.EFFICIENCY);

  private final Values values;
  private final EfficiencyCurve curve;

  /** Fits the curve through the stated points, or through the lines of a standard. */
  PointSource(Values in, Model model, Spectrometer spectrometer) {
    values = in.get(FIELD);
    if (values.has(POINTS) == values.has(Standards.FIELD)) {
      throw values.refusal(POINTS, "points.one-way");
    }
    if (values.has(POINTS)) {
      List<EfficiencyCurve.Point> points = new ArrayList<>();
      for (Values row : values.get(POINTS)) {
        points.add(new EfficiencyCurve.Point(row.get(ENERGY), row.get(EFFICIENCY)));
      }
      curve = new EfficiencyCurve(values, model, points, Groups.EFFICIENCY, "");
    } else {
      curve = Standards.curve(spectrometer, values);
    }
  }

  Calibration at(Line line) {
    Optional<Message> objection = curve.objection(line.energy());
    if (objection.isPresent()) {
      throw values.refusal(values.has(POINTS) ? POINTS : Standards.FIELD, objection.get());
    }
    Quantity factor = values.get(FACTOR);
    Quantity efficiency = curve.at(line.energy()).times(factor);
    if (efficiency.value() > 1) {
      throw values.refusal(FACTOR, "efficiency.above-one", efficiency.value());
    }
    List<Field<Quantity>> expected = new ArrayList<>();
    if (values.has(POINTS)) {
      // Stated points are independent, so the standard that they share needs a row of its own.
      expected.add(Influences.STANDARD);
    }
    expected.addAll(List.of(Influences.DISTANCE, Influences.STABILITY));
    if (factor.standardUncertainty() == 0) {
      expected.addAll(List.of(Influences.DENSITY, Influences.GEOMETRY, Influences.CALCULATION));
    }
    return new Calibration(efficiency, "ε = ε₀(E)·F", expected);
  }
}
