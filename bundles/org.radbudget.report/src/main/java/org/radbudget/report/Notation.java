package org.radbudget.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.radbudget.api.Labels;
import org.radbudget.api.Message;
import org.radbudget.api.Refusal;
import org.radbudget.core.result.Limits;
import org.radbudget.core.result.Measurand;
import org.radbudget.core.result.Rounded;

/** The ways to state a result that JCGM 100 gives in 7.2. */
public enum Notation {
  /** (100.02147 ± 0.00070) g (k = 2). */
  EXPANDED,
  /** 100.02147 g, U/|y| = 0.00070 % (k = 2). */
  RELATIVE,
  /** 100.02147 g, u = 0.00035 g. */
  STANDARD,
  /** 100.02147(35) g. */
  CONCISE,
  /** 100.02147(0.00035) g. */
  PARENTHESES;

  /**
   * The notation of this name.
   *
   * @throws Refusal if there is none
   */
  public static Notation of(String id) {
    List<String> ids = new ArrayList<>();
    for (Notation notation : values()) {
      if (notation.id().equalsIgnoreCase(id)) {
        return notation;
      }
      ids.add(notation.id());
    }
    throw Labels.of(Notation.class).refusal("notation.unknown", id, ids);
  }

  /** Its name on the command line. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Its name for people, with an example. */
  public Message label() {
    return Labels.of(Notation.class).message("notation." + id());
  }

  /** Whether it states U rather than u. */
  public boolean isExpanded() {
    return this == EXPANDED || this == RELATIVE;
  }

  /** The result in this notation, or that it was not detected. */
  public Message statement(Measurand result) {
    Limits limits = result.limits();
    if (this == EXPANDED || (limits != null && !limits.detected())) {
      return result.statement();
    }
    if (this == RELATIVE) {
      return relative(result);
    }
    Rounded rounded = result.roundedStandard();
    String unit = result.unit();
    if (this == STANDARD) {
      return Message.literal(
          Figures.withUnit(rounded.valueText(), unit)
              + ", u = "
              + Figures.withUnit(rounded.uncertaintyText(), unit));
    }
    if (this == CONCISE) {
      return Message.literal(Figures.withUnit(rounded.concise(), unit));
    }
    String value = rounded.value().toPlainString();
    String power = rounded.valueText().substring(value.length());
    return Message.literal(
        Figures.withUnit(value + "(" + rounded.uncertainty().toPlainString() + ")" + power, unit));
  }

  private static Message relative(Measurand result) {
    double percent = 100 * result.coverageFactor() * result.relativeStandardUncertainty();
    if (!Double.isFinite(percent)) {
      return result.statement();
    }
    return Message.literal(
        Figures.withUnit(result.roundedExpanded().valueText(), result.unit())
            + ", U/|y| = "
            + result.rounding().round(0, percent).uncertaintyText()
            + " % (k = "
            + result.coverageFactorText()
            + ")");
  }
}
