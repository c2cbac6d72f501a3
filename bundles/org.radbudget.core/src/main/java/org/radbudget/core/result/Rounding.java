package org.radbudget.core.result;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** How an uncertainty is brought to two significant digits. All of it is done in decimal. */
public enum Rounding {
  /** To the nearest; a half goes up. */
  NEAREST,
  /** The second digit is raised unless the third is 0. */
  UP;

  /**
   * Drops the binary noise of arithmetic, so that 0.28499999999999998 is the half that it means.
   */
  private static final MathContext UNCERTAINTY_DIGITS = new MathContext(12);

  private static final MathContext VALUE_DIGITS = new MathContext(15);
  private static final int SMALLEST_PLAIN_EXPONENT = -6;
  private static final int LARGEST_PLAIN_EXPONENT = 8;

  /** The uncertainty to two significant digits, and the value to the same place. */
  public Rounded round(double value, double uncertainty) {
    BigDecimal y = new BigDecimal(value, VALUE_DIGITS);
    if (uncertainty == 0) {
      return scaled(y.round(UNCERTAINTY_DIGITS).stripTrailingZeros(), BigDecimal.ZERO);
    }
    BigDecimal u = new BigDecimal(uncertainty, UNCERTAINTY_DIGITS);
    u =
        this == UP
            ? u.round(new MathContext(3, RoundingMode.DOWN))
                .round(new MathContext(2, RoundingMode.UP))
            : u.round(new MathContext(2));
    int scale = 1 - exponent(u);
    return scaled(y.setScale(scale, RoundingMode.HALF_UP), u.setScale(scale, RoundingMode.HALF_UP));
  }

  private static Rounded scaled(BigDecimal y, BigDecimal u) {
    BigDecimal larger = y.abs().max(u);
    int exponent = larger.signum() == 0 ? 0 : exponent(larger);
    if (exponent >= SMALLEST_PLAIN_EXPONENT && exponent <= LARGEST_PLAIN_EXPONENT) {
      return new Rounded(y, u, 0);
    }
    BigDecimal shifted = u.signum() == 0 ? u : u.scaleByPowerOfTen(-exponent);
    return new Rounded(y.scaleByPowerOfTen(-exponent), shifted, exponent);
  }

  private static int exponent(BigDecimal number) {
    return number.precision() - number.scale() - 1;
  }
}
