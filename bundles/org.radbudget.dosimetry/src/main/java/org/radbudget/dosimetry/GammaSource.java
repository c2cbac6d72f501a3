package org.radbudget.dosimetry;

import java.util.Map;
import org.radbudget.api.Field;
import org.radbudget.api.Quantity;
import org.radbudget.api.Refusal;
import org.radbudget.api.Timestamp;
import org.radbudget.api.Values;
import org.radbudget.nuclides.NuclearData;
import org.radbudget.nuclides.Nuclide;

/** A gamma source whose field was known on one day: its decay, and the attenuation in air. */
public final class GammaSource {
  /** Gives the half-life. */
  public static final Field<String> NUCLIDE = Field.text("nuclide");

  /** µ of air for the source's photons. */
  public static final Field<Quantity> ATTENUATION =
      Field.quantity("attenuation", "/m").atLeast(0).atMost(0.1).symbol("µ").inGroup(Rows.FIELD);

  /** The key {@code nuclear-data}, which may replace the half-life. */
  public static final Field<Map<String, Values>> NUCLEAR_DATA = NuclearData.field(Rows.FIELD);

  /** The shortest distance, in metres, at which the guide treats a source as a point. */
  public static final double NEAREST = 0.3;

  private static final double DAY = 86_400;

  private final Calibration calibration;
  private final Values values;
  private final Timestamp from;
  private final Timestamp to;

  /**
   * The source of a calibration.
   *
   * @param values hold {@link #NUCLIDE} and {@link #ATTENUATION}
   * @param date the field among them that says when the field was known
   */
  public GammaSource(Calibration calibration, Values values, Field<Timestamp> date) {
    this.calibration = calibration;
    this.values = values;
    from = values.get(date);
    to = calibration.in().get(Calibration.DATE);
    calibration.model().check("date-order", !to.date().isBefore(from.date()), to, from);
  }

  /** µ. */
  public Quantity attenuation() {
    return values.get(ATTENUATION);
  }

  /** The days from when the field was known to the calibration. */
  public double days() {
    return from.secondsUntil(to) / DAY;
  }

  /** 2^(−t/T), with the half-life as the row of the given symbol. */
  public Quantity decay(String symbol) {
    return calibration.rows().once("decay", () -> newDecay(symbol));
  }

  private Quantity newDecay(String symbol) {
    Values in = calibration.in();
    Nuclide nuclide = NuclearData.of(in, calibration.model()).nuclide(values, NUCLIDE);
    Quantity halfLife = nuclide.halfLife(symbol, Rows.FIELD);
    Quantity decay;
    try {
      decay = nuclide.remaining(from, to, Rows.FIELD);
    } catch (Refusal tooLong) {
      throw in.refusal(Calibration.DATE, tooLong.reason());
    }
    calibration.detail("elapsed", days(), "d");
    calibration.detail("decay", decay.value(), "");
    return halfLife.isExact()
        ? decay.times(calibration.rows().notEvaluated(in, NUCLEAR_DATA.symbol(symbol), 1, ""))
        : decay;
  }
}
