package org.radbudget.core.binding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.radbudget.api.Field;
import org.radbudget.api.Message;
import org.radbudget.api.UsualRange;
import org.radbudget.core.catalog.FieldInfo;
import org.radbudget.core.graph.Spread;
import org.radbudget.core.unit.Unit;
import org.radbudget.core.wording.Texts;
import org.radbudget.text.DecimalMark;
import org.radbudget.text.Typing;

/** The slips that show in one quantity as it is read, whatever its method. */
final class QuantitySlips {
  private static final Set<String> OF_THE_VALUE =
      Set.of(
          "warning.raw-factor",
          "warning.angle",
          "warning.letter-case",
          "warning.thousands",
          "warning.odd-reading",
          "warning.counts-for-decays",
          "warning.decays-for-counts");

  /** Figures are alike within this many decades, which is a factor of 1.2. */
  private static final double ALIKE = 0.08;

  private static final int LEAST_STEADY = 4;

  /** That for p = 68 % is just above it. */
  private static final double LEAST_COVERAGE_FACTOR = 0.99;

  /** An uncertainty of this many times the value is unsound where the value cannot be negative. */
  private static final double FAR_WIDER = 3;

  private final FieldInfo info;
  private final Place place;
  private final List<Message> warnings;
  private boolean relativeAmounts;

  QuantitySlips(FieldInfo info, Place place, List<Message> warnings) {
    this.info = info;
    this.place = place;
    this.warnings = warnings;
  }

  /** Whether a warning already names the cause of an unusual value. */
  static boolean doubtsValue(Message warning) {
    return OF_THE_VALUE.contains(warning.key().orElse(""));
  }

  /** Adds a warning whose first argument names the quantity, or the part of it at a place. */
  void warn(String key, Place at, Object... more) {
    List<Object> arguments = new ArrayList<>(List.of(more));
    arguments.add(
        0,
        info.field().is(Field.Trait.VARIABLE) ? at.path() : Texts.field(info.label(), at.path()));
    warnings.add(Texts.message(key, arguments.toArray()));
  }

  /** Units of the right dimension that mean another thing than the field does. */
  void checkUnit(Unit unit) {
    checkAngle(unit, place);
    String meant = unit.likelyMeant();
    if (meant != null) {
      warn("warning.letter-case", place, unit, meant);
    }
    if (!unit.isOfCounts() && !unit.isOfDecays()) {
      return;
    }
    String wanted = null;
    for (String text : info.field().units()) {
      Unit declared = Unit.parse(text);
      if (unit.convertsTo(declared)) {
        if (unit.isOfCounts() ? !declared.isOfDecays() : !declared.isOfCounts()) {
          return;
        }
        wanted = text;
      }
    }
    if (wanted != null) {
      warn(
          unit.isOfCounts() ? "warning.counts-for-decays" : "warning.decays-for-counts",
          place,
          unit,
          wanted);
    }
  }

  /** An angle converts to a pure number, but is never the change that it causes. */
  void checkAngle(Unit unit, Place at) {
    if (unit.isAngle() && info.field().is(Field.Trait.FACTOR)) {
      throw at.refusal("quantity.angle", unit);
    }
    if (unit.isAngle() && info.field().units().equals(List.of(""))) {
      warn("warning.angle", place, unit);
    }
  }

  /** A response takes raw figures, and its nominal one is then easily typed as the factor too. */
  void checkResponse(double value, double nominal) {
    if (info.field().is(Field.Trait.FACTOR)
        && Math.abs(value - 1) > 0.1
        && Math.abs(value / nominal - 1) < 0.02) {
      warn("warning.raw-factor", place, value);
    }
  }

  /** A factor of 2 % and one of 1 ± 2 are both more likely to mean 1 ± 2 %. */
  void checkFactor(double value, Unit unit, List<Spread> rows) {
    boolean factor = info.field().is(Field.Trait.FACTOR);
    if (!factor && info.field().usualRanges().isEmpty()) {
      return;
    }
    Optional<UsualRange> usual =
        info.field().usualRanges().stream().filter(range -> range.unit().isEmpty()).findFirst();
    // Other pure numbers that are usually near 1 are as good as factors.
    if (!factor
        && !(unit.toString().isEmpty() && usual.filter(QuantitySlips::isNearOne).isPresent())) {
      return;
    }
    if (factor && rows.isEmpty() && unit.toString().equals("%")) {
      warn("warning.percent-factor", place, value, unit.toSi(value));
    }
    for (Spread row : rows) {
      double relative = row.standardUncertainty() / unit.toSi(value);
      // A rectangular distribution of this width would reach below the usual range.
      double lowest = unit.toSi(value) - Math.sqrt(3) * row.standardUncertainty();
      boolean beyond = usual.isPresent() && lowest < usual.get().low() - 1e-9;
      if (relative >= (beyond ? 0.1 : 0.25) && !relativeAmounts) {
        warn("warning.wide-factor", place, 100 * relative);
      }
    }
  }

  private static boolean isNearOne(UsualRange range) {
    return range.low() >= 0.5 && range.high() <= 2;
  }

  /** In 68 Bq/kg ± 4.6 Bq/g the figures go together, and a prefix has slipped. */
  void checkUnitOfUncertainty(double figure, Unit own, double value, Unit unit, Place at) {
    if (info.field().minimum() >= 0
        && figure < value
        && own.factor() > 999 * unit.factor()
        && figure * own.factor() > FAR_WIDER * unit.toSi(value)) {
      warn("warning.uncertainty-unit", at, own, unit);
    }
  }

  /** An expanded uncertainty is never below the standard one, so the two figures were mixed up. */
  void checkCoverage(double factor, Place at) {
    if (factor < LEAST_COVERAGE_FACTOR) {
      warn("warning.low-coverage", at, factor);
    }
  }

  /** "1.500" is 1500 where the decimal mark is a comma, and counts are seldom fractions. */
  void checkThousands(String written, boolean counts, Place at) {
    DecimalMark mark = at.conventions().decimalMark();
    if (at.table() == null
        && (mark == DecimalMark.COMMA || (counts && mark != DecimalMark.POINT))
        && Typing.normalise(written).matches("[1-9]\\d{0,2}\\.\\d{3}(?![\\d.,eE]| ?[×x*·]).*")) {
      warn("warning.thousands", at, written, written.replaceFirst("[.．]", ""));
    }
  }

  /**
   * Looks for one reading far from the others, which agree: a slipped point, or a logger's 0 or
   * -9999.
   */
  void checkReadings(double[] readings, Place at) {
    int last = readings.length - 1;
    if (last < 2) {
      return;
    }
    double[] sorted = readings.clone();
    Arrays.sort(sorted);
    for (int odd : new int[] {0, last}) {
      double first = sorted[odd == 0 ? 1 : 0];
      double end = sorted[odd == 0 ? last : last - 1];
      double decades = Math.log10(2 * sorted[odd] / (first + end));
      boolean slipped = Math.abs(decades - Math.rint(decades)) < ALIKE;
      // A few readings, or those of a coarse display, agree by chance.
      boolean steady = last >= LEAST_STEADY && first != end;
      if (Math.abs(Math.log10(end / first)) < ALIKE
          && (Double.isNaN(decades) || Math.abs(decades) > 0.5)
          && (slipped || steady)) {
        warn("warning.odd-reading", at, sorted[odd], first, end);
      }
    }
  }

  /** Notes an uncertainty that was written in per cent, so that no sign can be missing from it. */
  void notePercent() {
    relativeAmounts = true;
  }
}
