package org.radbudget.core.unit;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.radbudget.core.wording.Texts;

/**
 * Powers of the base quantities: length, mass, time, current, temperature and amount. Dose
 * equivalent counts as a seventh, so that a gray is never taken for a sievert.
 */
public final class Dimension {
  private static final int BASES = 7;

  /** Powers are kept in 720ths, so that roots cancel exactly. */
  private static final int DENOMINATOR = 720;

  /** That of a pure number. */
  public static final Dimension NONE = new Dimension(new int[BASES]);

  private final int[] powers;

  private Dimension(int[] powers) {
    this.powers = powers;
  }

  static Dimension of(int... powers) {
    int[] scaled = new int[BASES];
    for (int i = 0; i < powers.length; i++) {
      scaled[i] = powers[i] * DENOMINATOR;
    }
    return new Dimension(scaled);
  }

  /** Whether it is that of a pure number. */
  public boolean isNone() {
    return equals(NONE);
  }

  /**
   * This times a power of another.
   *
   * @throws Refusal if the power is no simple fraction, or absurdly high
   */
  public Dimension times(Dimension other, double exponent) {
    if (other.isNone()) {
      return this;
    }
    int[] product = new int[BASES];
    for (int i = 0; i < BASES; i++) {
      double power = powers[i] + other.powers[i] * exponent;
      if (!(Math.abs(power - Math.rint(power)) < 1e-6 && Math.abs(power) <= 100 * DENOMINATOR)) {
        throw Texts.refusal("unit.power", exponent);
      }
      product[i] = (int) Math.rint(power);
    }
    return new Dimension(product);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Dimension that && Arrays.equals(powers, that.powers);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(powers);
  }
}
