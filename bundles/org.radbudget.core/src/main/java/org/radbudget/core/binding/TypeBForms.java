package org.radbudget.core.binding;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.radbudget.core.catalog.CommonFields;
import org.radbudget.core.document.Node;
import org.radbudget.core.grammar.QuantityKey;
import org.radbudget.core.graph.Spread;
import org.radbudget.core.graph.Student;
import org.radbudget.core.result.Distribution;
import org.radbudget.core.unit.Unit;
import org.radbudget.core.wording.Texts;
import org.radbudget.text.Numbers;
import org.radbudget.text.Typing;

/** Reads the forms that state an uncertainty for a value that is already known. */
final class TypeBForms {
  /** The keys that each begin a form. */
  static final List<String> FORMS =
      List.of("u", "U", "half-width", "full-width", "upper", "response", "negligible", "u-formula");

  private static final List<String> SHAPES =
      Stream.concat(
              QuantityKey.BOUNDED_SHAPES.stream(),
              Stream.of("normal", "log-normal", "gamma", "uniform", "u-shaped", "gaussian"))
          .toList();

  private final Workspace work;
  private final QuantitySlips slips;
  private final Keys keys;
  private final double value;
  private final Unit unit;
  private final @Nullable Unit ofBareNumbers;

  /** The value is in its unit. Bare uncertainties are in the other one, if the case states it. */
  TypeBForms(
      Workspace work,
      QuantitySlips slips,
      Keys keys,
      double value,
      Unit unit,
      @Nullable Unit ofBareNumbers) {
    this.work = work;
    this.slips = slips;
    this.keys = keys;
    this.value = value;
    this.unit = unit;
    this.ofBareNumbers = ofBareNumbers;
  }

  Spread read(String form) {
    return switch (form) {
      case "u" -> standard();
      case "U" -> expanded();
      case "half-width" -> bounded(form, amount(form), 1);
      case "full-width" -> bounded(form, amount(form), 2);
      case "upper" -> bounded(form, Ends.read(keys, ofBareNumbers).width(), 2);
      case "response" -> response();
      case "negligible" -> Spread.NEGLIGIBLE;
      default -> Spread.normal(0, 1, keys.degreesOfFreedom());
    };
  }

  Spread bias() {
    return new Spread(
        Distribution.BIAS, Math.abs(signedAmount("bias")), 1, Double.POSITIVE_INFINITY, 0);
  }

  private Spread standard() {
    if (keys.has("k") || keys.has("p")) {
      throw keys.at(keys.has("k") ? "k" : "p").refusal("quantity.u-with-k");
    }
    return shaped(amount("u"), 1);
  }

  private Spread expanded() {
    if (keys.has("k") == keys.has("p")) {
      throw keys.at("U").refusal(keys.has("k") ? "quantity.k-and-p" : "quantity.no-k");
    }
    if (keys.has("k")) {
      if (!keys.at("k").measure(keys.get("k")).unit().isEmpty()
          || keys.positive("k") > CommonFields.MAX_COVERAGE_FACTOR) {
        throw keys.at("k").refusal("quantity.k-with-unit");
      }
      slips.checkCoverage(keys.positive("k"), keys.at("k"));
      return shaped(amount("U"), keys.positive("k"));
    }
    double p = keys.positive("p");
    if (p >= 1) {
      throw keys.at("p").refusal("quantity.probability");
    }
    if (keys.has("distribution") && shape() != Distribution.NORMAL) {
      throw keys.at("distribution").refusal("quantity.key-with-form", "distribution", "p");
    }
    double factor = Student.coverageFactor(p, keys.degreesOfFreedom());
    slips.checkCoverage(factor, keys.at("p"));
    return Spread.normal(amount("U"), factor, keys.degreesOfFreedom());
  }

  /** A standard uncertainty is normal or t unless the case names another shape. */
  private Spread shaped(double stated, double divisor) {
    Distribution shape = keys.has("distribution") ? shape() : Distribution.NORMAL;
    if (shape == Distribution.CURVILINEAR_TRAPEZOID) {
      throw keys.at("distribution").refusal("quantity.trapezoid");
    }
    if (isSkewed(shape)) {
      if (!(unit.toSi(value) > 0)) {
        throw keys.at("distribution").refusal("quantity.skewed");
      }
      return Spread.skewed(shape, unit.toSi(value), stated / divisor, keys.degreesOfFreedom())
          .statedAs(divisor);
    }
    return shape == Distribution.NORMAL
        ? Spread.normal(stated, divisor, keys.degreesOfFreedom())
        : new Spread(shape, stated / divisor, divisor, keys.degreesOfFreedom(), 0);
  }

  private Spread bounded(String key, double width, double halfWidths) {
    double halfWidth = width / halfWidths;
    if (!keys.has("distribution") || shape() == Distribution.NORMAL || isSkewed(shape())) {
      throw keys.at(key).refusal("quantity.no-distribution", key);
    }
    double inexactness = 0;
    if (shape() == Distribution.CURVILINEAR_TRAPEZOID) {
      inexactness = keys.has("inexact-by") ? amount("inexact-by") / halfWidth : Double.NaN;
      if (!(inexactness <= 1)) {
        throw keys.at("inexact-by").refusal("quantity.trapezoid");
      }
    }
    return Spread.bounded(shape(), halfWidth, inexactness, keys.degreesOfFreedom())
        .statedAs(halfWidths);
  }

  private Spread response() {
    double[] results = new Readings(work, null).list(keys.get("response"), keys.at("response"));
    if (results.length != 3 || results[1] == 0) {
      throw keys.at("response").refusal("quantity.response");
    }
    slips.checkResponse(value, results[1]);
    double change = (Math.abs(results[0] - results[1]) + Math.abs(results[2] - results[1])) / 2;
    return Spread.normal(
        relative(change / Math.abs(results[1]), keys.at("response")), 1, keys.degreesOfFreedom());
  }

  private static boolean isSkewed(Distribution shape) {
    return shape == Distribution.LOG_NORMAL || shape == Distribution.GAMMA;
  }

  private Distribution shape() {
    return switch (keys.at("distribution").choice(keys.get("distribution"), SHAPES)) {
      case "rectangular", "uniform" -> Distribution.RECTANGULAR;
      case "triangular" -> Distribution.TRIANGULAR;
      case "arcsine", "u-shaped" -> Distribution.ARCSINE;
      case "curvilinear-trapezoid" -> Distribution.CURVILINEAR_TRAPEZOID;
      case "log-normal" -> Distribution.LOG_NORMAL;
      case "gamma" -> Distribution.GAMMA;
      default -> Distribution.NORMAL;
    };
  }

  private double amount(String key) {
    double amount = signedAmount(key);
    if (amount < 0) {
      throw keys.at(key).refusal("quantity.negative", key);
    }
    return amount;
  }

  /** An uncertainty or width in coherent SI units. */
  private double signedAmount(String key) {
    Place place = keys.at(key);
    String text = place.text(keys.get(key));
    Numbers.Measure measure = place.measure(new Node.Scalar(withoutSign(text), 0));
    double number = measure.value();
    String word =
        measure
            .unit()
            .toLowerCase(Locale.ROOT)
            .replace("(rel", "rel")
            .replace("(abs", "abs")
            .replace(" ", "");
    word =
        word.startsWith("%rel") || word.startsWith("%abs")
            ? word.replaceFirst("(?:ative?|olute?)?\\.?\\)?$", "")
            : word;
    boolean valueInPercent = unit.toString().equals("%");
    if (word.equals("%") && valueInPercent) {
      throw place.refusal("quantity.percent-of-percent", number);
    }
    if (word.equals("%") || word.equals("%rel")) {
      slips.notePercent();
      return relative(number / 100, place);
    }
    if (word.isEmpty()) {
      if (ofBareNumbers == null
          && number != 0
          && (unit.factor() != 1 || !unit.dimension().isNone())) {
        slips.warn("warning.bare-uncertainty", place, number, unit.toString());
      }
      return number * (ofBareNumbers == null ? unit : ofBareNumbers).factor();
    }
    Unit own = place.unit(word.equals("%abs") ? "%" : measure.unit());
    slips.checkAngle(own, place);
    boolean fraction = word.equals("ppm") || word.equals("ppb") || word.equals("‰");
    if (fraction && (unit.factor() == 1 || !unit.dimension().isNone())) {
      if (unit.dimension().isNone() && Math.abs(value - 1) > 0.1) {
        throw place.refusal("quantity.fraction-of-number", text);
      }
      return relative(number * own.factor(), place);
    }
    if (!own.convertsTo(unit)) {
      throw place.refusal("unit.inconvertible", measure.unit(), Texts.unit(unit.toString()));
    }
    slips.checkUnitOfUncertainty(number, own, value, unit, place);
    return number * own.factor();
  }

  private static String withoutSign(String amount) {
    String plain = Typing.normalise(amount);
    for (String sign : List.of("±", "+/-", "+-")) {
      if (plain.startsWith(sign)) {
        return plain.substring(sign.length());
      }
    }
    return amount;
  }

  private double relative(double fraction, Place place) {
    if (unit.isCelsius()) {
      throw place.refusal("quantity.percent-of-celsius");
    }
    if (value == 0) {
      throw place.refusal("quantity.percent-of-zero");
    }
    return fraction * Math.abs(unit.toSi(value));
  }
}
