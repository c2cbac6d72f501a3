package org.radbudget.method.lsc;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.radbudget.api.Field;
import org.radbudget.api.Message;
import org.radbudget.api.Model;
import org.radbudget.api.Quantity;
import org.radbudget.api.Values;
import org.radbudget.nuclides.Nuclide;

/** The conditions of a calibration: the room (JJF 1480-2014, C.1.1) and the standard (C.1.2). */
final class Conditions {
  /** Lets a value that is on a bound stay there after a change of unit. */
  private static final double SLACK = 1e-9;

  private static final Field<Double> TEMPERATURE = Field.number("temperature", "°C").optional();
  private static final Field<Double> HUMIDITY =
      Field.number("humidity", "%").atLeast(0).atMost(100).optional();
  private static final Field<Double> DOSE_RATE =
      Field.number("dose-rate", "µSv/h").atLeast(0).optional();
  static final Field<Values> AMBIENT = Field.group("ambient", TEMPERATURE, HUMIDITY, DOSE_RATE);

  private record Range(Field<Double> field, double low, double high) {}

  private static final List<Range> RANGES =
      List.of(
          new Range(TEMPERATURE, 15, 35),
          new Range(HUMIDITY, 45, 75),
          new Range(DOSE_RATE, 0, 0.25));

  private Conditions() {}

  /** Checks what was recorded, and warns of what was not. */
  static void checkAmbient(Values in, Model model) {
    Values ambient = in.get(AMBIENT);
    List<Message> missing = new ArrayList<>();
    for (Range range : RANGES) {
      String name = range.field().name();
      Optional<Double> found = ambient.find(range.field());
      if (found.isPresent()) {
        model.check(name, within(found.get(), range.low(), range.high()), found.get());
      } else {
        missing.add(model.message("field." + name));
      }
    }
    if (!missing.isEmpty()) {
      model.warn("ambient-missing", missing);
    }
  }

  /** Checks the nuclide, the activity on the day, and the uncertainty on the certificate. */
  static void checkStandard(Model model, Nuclide nuclide, Quantity certified, Quantity today) {
    String name = nuclide.name();
    model.check("nuclide", name.equals("H-3") || name.equals("C-14"), name);
    double kilobecquerels = today.value() / 1000;
    model.check("standard-activity", within(kilobecquerels, 1, 10), kilobecquerels);
    double expanded = 200 * certified.standardUncertainty() / certified.value();
    if (expanded == 0) {
      model.warn("standard-exact");
    } else {
      model.check("standard-uncertainty", within(expanded, 0, 3), expanded);
    }
  }

  /** Whether a value lies between two bounds that are not negative, or on one. */
  static boolean within(double value, double low, double high) {
    return value >= low * (1 - SLACK) && value <= high * (1 + SLACK);
  }
}
