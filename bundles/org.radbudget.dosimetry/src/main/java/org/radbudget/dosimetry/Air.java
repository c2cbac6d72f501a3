package org.radbudget.dosimetry;

import org.radbudget.api.Field;
import org.radbudget.api.Model;
import org.radbudget.api.Quantity;
import org.radbudget.api.Values;

/** The air in a vented chamber, whose reading is corrected by k_TP = (T/T₀)·(P₀/P). */
public final class Air {
  /** The option of a detector's type that is open to the air. */
  public static final String VENTED = "vented-chamber";

  /** The option for an ionisation chamber that is not. */
  public static final String SEALED = "sealed-chamber";

  private static final Field<Quantity> TEMPERATURE =
      Field.quantity("temperature", "°C").atLeast(-20).atMost(60);
  private static final Field<Quantity> PRESSURE =
      Field.quantity("pressure", "hPa").atLeast(500).atMost(1100);
  private static final Field<Double> REFERENCE_TEMPERATURE =
      Field.number("reference-temperature", "°C").atLeast(0).atMost(30);
  private static final Field<Double> REFERENCE_PRESSURE =
      Field.number("reference-pressure", "hPa").atLeast(900).atMost(1100).orElse("1013.25 hPa");

  private static final double ICE_POINT = 273.15;

  private final Field<Quantity> temperature;
  private final Field<Quantity> pressure;
  private final Field<Values> field;

  private Air(String name, String pressureRow, String temperatureRow, String group, boolean own) {
    temperature = TEMPERATURE.symbol(temperatureRow).inGroup(group);
    pressure = PRESSURE.symbol(pressureRow).inGroup(group);
    field =
        own
            ? Field.group(name, temperature, pressure, REFERENCE_TEMPERATURE, REFERENCE_PRESSURE)
            : Field.group(name, temperature, pressure);
  }

  /** The key {@code air} of a chamber that is calibrated for reference conditions. */
  static Air ofChamber(String pressureRow, String temperatureRow, String group) {
    return new Air("air", pressureRow, temperatureRow, group, true);
  }

  /** The air at one irradiation, which is only compared with that at another. */
  public static Air during(String name, String pressureRow, String temperatureRow) {
    return new Air(name, pressureRow, temperatureRow, Rows.FIELD, false);
  }

  /** Its field, which only a vented chamber needs. */
  public Field<Values> field() {
    return field.optional();
  }

  /** T/P, which is in inverse proportion to the density. */
  public Quantity thinness(Rows rows, Values chamber) {
    if (!chamber.has(field)) {
      throw chamber.refusal(field, "refusal." + field.name());
    }
    Values air = chamber.get(field);
    Quantity p = rows.stated(air, pressure);
    Quantity t = rows.stated(air, temperature);
    return t.over(p);
  }

  /** k_TP. */
  Quantity correction(Model model, Rows rows, Values chamber) {
    Quantity thinness = thinness(rows, chamber);
    Values air = chamber.get(field);
    return thinness
        .times(model.constant(air.get(REFERENCE_PRESSURE), "hPa"))
        .over(model.constant(air.get(REFERENCE_TEMPERATURE) + ICE_POINT, "K"));
  }
}
