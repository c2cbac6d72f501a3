package org.radbudget.dosimetry;

import java.util.Optional;
import org.radbudget.api.Quantity;

/** The dimensions that a radiation field can have. None of them converts to another. */
public enum DoseUnit {
  EXPOSURE("µC/kg", false),
  EXPOSURE_RATE("µC/(kg·h)", true),
  GRAY("µGy", false),
  GRAY_RATE("µGy/h", true),
  SIEVERT("µSv", false),
  SIEVERT_RATE("µSv/h", true);

  private final String unit;
  private final boolean rate;

  DoseUnit(String unit, boolean rate) {
    this.unit = unit;
    this.rate = rate;
  }

  /** The dimension of a quantity; nothing for a current, a count rate or the like. */
  public static Optional<DoseUnit> of(Quantity quantity) {
    for (DoseUnit candidate : values()) {
      if (quantity.convertsTo(candidate.unit)) {
        return Optional.of(candidate);
      }
    }
    return Optional.empty();
  }

  /** Whether the quantity is a rate of exposure, kerma or dose. */
  public static boolean isRate(Quantity quantity) {
    Optional<DoseUnit> unit = of(quantity);
    return unit.isPresent() && unit.get().rate;
  }

  /** The unit to show such a quantity in, where the case suggests none. */
  public String unit() {
    return unit;
  }

  /** The dimension of the same quantity, summed over time. */
  DoseUnit dose() {
    return switch (this) {
      case EXPOSURE, EXPOSURE_RATE -> EXPOSURE;
      case GRAY, GRAY_RATE -> GRAY;
      case SIEVERT, SIEVERT_RATE -> SIEVERT;
    };
  }
}
