package org.radbudget.method.drumassay;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.radbudget.api.Message;
import org.radbudget.api.Model;
import org.radbudget.api.Quantity;

/** Compares relative standard uncertainties with the ranges of INER 101FCMA006, table 2. */
final class UsualRanges {
  /** A source of uncertainty with its usual range in per cent. */
  enum Range {
    STANDARD(0.1, 2),
    DISPENSING(0.1, 3),
    NET_COUNT(0.1, 30),
    BACKGROUND(0, 100),
    ATTENUATION(0, 50),
    GEOMETRY(0.1, 10),
    TIMER(0, 0.5),
    PILE_UP(0, 30),
    SUMMING(0, 100),
    DECAY(0, 5),
    EMISSION(0.1, 20),
    EFFICIENCY(0.5, 15);

    private final double low;
    private final double high;

    Range(double low, double high) {
      this.low = low;
      this.high = high;
    }
  }

  /** A figure is judged as it is shown, so one on a bound stays inside after a change of unit. */
  private static final MathContext SHOWN = new MathContext(3);

  private final Model model;
  private final List<Message> outside = new ArrayList<>();

  UsualRanges(Model model) {
    this.model = model;
  }

  /** Compares the relative uncertainty of a quantity. One that is exact or zero has none. */
  void compare(Range range, Message label, Quantity quantity) {
    compare(range, label, quantity.standardUncertainty() / Math.abs(quantity.value()));
  }

  void compare(Range range, Message label, double relative) {
    if (relative > 0 && Double.isFinite(relative)) {
      double percent = new BigDecimal(100 * relative, SHOWN).doubleValue();
      if (percent < range.low || percent > range.high) {
        outside.add(model.message("range.outside", label, percent, range.low, range.high));
      }
    }
  }

  /** Records the outcome of all comparisons as one check. */
  void check() {
    boolean usual = outside.isEmpty();
    model.check("usual-ranges", usual, usual ? List.of(model.message("none")) : outside);
  }
}
