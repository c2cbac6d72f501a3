package org.radbudget.method.crmstability;

import java.util.List;
import org.radbudget.api.Field;
import org.radbudget.api.Model;
import org.radbudget.api.Quantity;
import org.radbudget.api.Values;

/**
 * What a proficiency test found for one nuclide, in Bq/kg.
 *
 * @param value x_pt
 * @param standardUncertainty u(x_pt): as stated, or 1.25·s* over √p (ISO 13528, 7.7.3)
 * @param results those of the participants; empty if they were not entered
 */
record AssignedValue(double value, double standardUncertainty, List<Double> results) {
  private static final String UNIT = Mixture.UNIT;
  private static final int FEWEST_PARTICIPANTS = 3;

  private static final Field<Quantity> VALUE = Field.quantity("assigned-value", UNIT).optional();
  private static final Field<Double> DEVIATION =
      Field.number("robust-standard-deviation", UNIT).positive().optional();
  private static final Field<Long> PARTICIPANTS =
      Field.integer("participants").atLeast(FEWEST_PARTICIPANTS).optional();
  private static final Field<Quantity> RESULTS = Field.quantity("results", UNIT).optional();
  static final Field<Values> ENTRY = Field.group("", VALUE, DEVIATION, PARTICIPANTS, RESULTS);

  /** Reads one {@link #ENTRY}, and records how its figures came about. */
  static AssignedValue read(Values entry, Model model, String nuclide) {
    if (entry.find(RESULTS).isPresent()) {
      return fromResults(entry, model, nuclide);
    }
    if (!entry.has(VALUE)) {
      throw entry.refusal(VALUE, "assigned.missing");
    }
    Quantity value = entry.get(VALUE);
    if (value.standardUncertainty() > 0) {
      refuseAny(entry, "assigned.twice", DEVIATION, PARTICIPANTS);
      return new AssignedValue(value.in(UNIT), value.standardUncertaintyIn(UNIT), List.of())
          .recorded(model, nuclide, "stated", 0, 0);
    }
    if (!entry.has(DEVIATION) || !entry.has(PARTICIPANTS)) {
      throw entry.refusal(entry.has(DEVIATION) ? PARTICIPANTS : DEVIATION, "assigned.exact");
    }
    double deviation = entry.get(DEVIATION);
    long participants = entry.get(PARTICIPANTS);
    return new AssignedValue(value.in(UNIT), uncertainty(deviation, participants), List.of())
        .recorded(model, nuclide, "consensus", deviation, participants);
  }

  private static AssignedValue fromResults(Values entry, Model model, String nuclide) {
    refuseAny(entry, "results.twice", VALUE, DEVIATION, PARTICIPANTS);
    List<Double> results = entry.readings(RESULTS);
    if (results.size() < FEWEST_PARTICIPANTS) {
      throw entry.refusal(RESULTS, "results.few", FEWEST_PARTICIPANTS);
    }
    double[] values = new double[results.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = results.get(i);
    }
    AlgorithmA robust = AlgorithmA.of(values);
    double deviation = robust.standardDeviation();
    if (deviation == 0) {
      throw entry.refusal(RESULTS, "results.equal");
    }
    return new AssignedValue(robust.mean(), uncertainty(deviation, values.length), results)
        .recorded(model, nuclide, "algorithm-a", deviation, values.length);
  }

  /** q = (x − x_pt)/√(u²(x) + u²(x_pt)) for a prepared value x. */
  double score(Quantity prepared) {
    return (prepared.in(UNIT) - value)
        / Math.hypot(prepared.standardUncertaintyIn(UNIT), standardUncertainty);
  }

  private static double uncertainty(double deviation, long participants) {
    return 1.25 * deviation / Math.sqrt((double) participants);
  }

  private static void refuseAny(Values entry, String key, Field<?>... fields) {
    for (Field<?> field : fields) {
      if (entry.has(field)) {
        throw entry.refusal(field, key, field.name());
      }
    }
  }

  private AssignedValue recorded(
      Model model, String nuclide, String origin, double deviation, long participants) {
    model.detail(
        "assigned-value(" + nuclide + ")",
        model.message("detail.assigned", nuclide),
        model.message(
            "detail.assigned." + origin, value, standardUncertainty, deviation, participants));
    return this;
  }
}
