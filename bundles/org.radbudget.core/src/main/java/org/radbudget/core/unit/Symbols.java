package org.radbudget.core.unit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.radbudget.core.wording.Texts;
import org.radbudget.text.Typing;

/** The unit symbols that are understood. Factors are those of the SI Brochure, 9th edition. */
final class Symbols {
  /** A symbol with its prefix, as it is printed, and its size in coherent SI units. */
  record Symbol(String text, double factor, Dimension dimension) {}

  static final String CELSIUS = "°C";

  private static final String PREFIXES = "afpnµmcdhkMGTP";
  private static final double[] MULTIPLES = {
    1e-18, 1e-15, 1e-12, 1e-9, 1e-6, 1e-3, 1e-2, 1e-1, 1e2, 1e3, 1e6, 1e9, 1e12, 1e15
  };
  private static final Map<String, Symbol> PREFIXABLE = new HashMap<>();
  private static final Map<String, Symbol> PLAIN = new HashMap<>();

  static {
    Dimension none = Dimension.NONE;
    Dimension time = Dimension.of(0, 0, 1);
    Dimension rate = Dimension.of(0, 0, -1);
    Dimension pressure = Dimension.of(-1, 1, -2);
    Dimension energy = Dimension.of(2, 1, -2);
    Dimension temperature = Dimension.of(0, 0, 0, 0, 1);
    Dimension doseEquivalent = Dimension.of(0, 0, 0, 0, 0, 0, 1);
    add(PREFIXABLE, 1, Dimension.of(1), "m");
    add(PREFIXABLE, 1e-3, Dimension.of(0, 1), "g");
    add(PREFIXABLE, 1, time, "s", "sec");
    add(PREFIXABLE, 1, Dimension.of(0, 0, 0, 1), "A");
    add(PREFIXABLE, 1, temperature, "K");
    add(PREFIXABLE, 1, Dimension.of(0, 0, 0, 0, 0, 1), "mol");
    add(PREFIXABLE, 1, none, "rad");
    add(PREFIXABLE, 1e-3, Dimension.of(3), "L", "l");
    add(PREFIXABLE, 1, rate, "Hz");
    add(PREFIXABLE, 1, rate, "Bq");
    add(PREFIXABLE, 3.7e10, rate, "Ci");
    add(PREFIXABLE, 1, rate, "cps");
    add(PREFIXABLE, 1.0 / 60, rate, "cpm");
    add(PREFIXABLE, 1, rate, "dps");
    add(PREFIXABLE, 1.0 / 60, rate, "dpm");
    add(PREFIXABLE, 1, Dimension.of(2, 0, -2), "Gy");
    add(PREFIXABLE, 1, doseEquivalent, "Sv");
    add(PREFIXABLE, 1e-2, doseEquivalent, "rem");
    add(PREFIXABLE, 2.58e-4, Dimension.of(0, -1, 1, 1), "R");
    add(PREFIXABLE, 1, Dimension.of(1, 1, -2), "N");
    add(PREFIXABLE, 1, pressure, "Pa");
    add(PREFIXABLE, 1e5, pressure, "bar");
    add(PREFIXABLE, 101325.0 / 760, pressure, "Torr");
    add(PREFIXABLE, 1, energy, "J");
    add(PREFIXABLE, 1.602176634e-19, energy, "eV");
    add(PREFIXABLE, 1, Dimension.of(2, 1, -3), "W");
    add(PREFIXABLE, 1, Dimension.of(0, 0, 1, 1), "C");
    add(PREFIXABLE, 1, Dimension.of(2, 1, -3, -1), "V");
    add(PREFIXABLE, 1, Dimension.of(-2, -1, 4, 2), "F");
    add(PREFIXABLE, 1, Dimension.of(2, 1, -3, -2), "Ω", "\u2126", "ohm");
    add(PREFIXABLE, 1, Dimension.of(-2, -1, 3, 2), "S");
    add(PREFIXABLE, 1, Dimension.of(2, 1, -2, -2), "H");
    add(PREFIXABLE, 1, Dimension.of(0, 1, -2, -1), "T");
    add(PLAIN, 1, time, "s", "second", "seconds", "秒");
    add(PLAIN, 60, time, "min", "minute", "minutes", "分");
    add(PLAIN, 3600, time, "h", "hr", "hour", "hours", "時間", "小时", "小時");
    add(PLAIN, 86400, time, "d", "day", "days", "日", "天");
    add(PLAIN, 365.2422 * 86400, time, "a", "y", "yr", "year", "years", "年");
    add(PLAIN, 1000, Dimension.of(0, 1), "t");
    add(PLAIN, 1e-6, Dimension.of(3), "cc");
    add(PLAIN, 101325, pressure, "atm");
    add(PLAIN, 133.322387415, pressure, "mmHg");
    add(PLAIN, 1, temperature, CELSIUS, "℃", "ºC", "degC");
    add(PLAIN, Math.PI / 180, none, "°", "deg");
    add(PLAIN, 1, none, "sr");
    add(PLAIN, 1e-2, none, "%", "%RH");
    add(PLAIN, 1e-3, none, "‰");
    add(PLAIN, 1e-6, none, "ppm");
    add(PLAIN, 1e-9, none, "ppb");
    add(PLAIN, 1, none, "counts", "count");
    add(PLAIN, 1, none, "digits", "digit");
    add(PLAIN, 1, none, "div");
  }

  private Symbols() {}

  /**
   * The symbol as written, or else the only one that differs from it in letter case.
   *
   * @throws Refusal if there is none, or several as for {@code mbq}
   */
  static Symbol find(String written) {
    // A megalitre in a laboratory is a millilitre in capitals.
    Symbol exact = written.equals("ML") ? null : exactly(written);
    if (exact != null) {
      return exact;
    }
    Map<String, Symbol> alike = new TreeMap<>();
    List<String> spellings = new ArrayList<>(PLAIN.keySet());
    for (String base : PREFIXABLE.keySet()) {
      spellings.add(base);
      // A wrong letter case is forgiven only with the prefixes in daily use.
      for (char prefix : "nµumchkM".toCharArray()) {
        spellings.add(prefix + base);
      }
    }
    for (String spelling : spellings) {
      Symbol symbol = spelling.equalsIgnoreCase(written) ? exactly(spelling) : null;
      if (symbol != null && written.length() > 1) {
        alike.put(symbol.text(), symbol);
      }
    }
    if (alike.size() == 1) {
      return alike.values().iterator().next();
    }
    throw alike.isEmpty()
        ? Texts.refusal("unit.unknown", Typing.excerpt(written))
        : Texts.refusal("unit.letter-case", written, List.copyOf(alike.keySet()));
  }

  private static @Nullable Symbol exactly(String text) {
    Symbol symbol = PLAIN.getOrDefault(text, PREFIXABLE.get(text));
    if (symbol != null) {
      return symbol;
    }
    char first = text.charAt(0);
    int prefix = PREFIXES.indexOf(first == 'u' || first == '\u03BC' ? 'µ' : first);
    Symbol base = PREFIXABLE.get(text.substring(1));
    if (prefix < 0 || base == null) {
      return null;
    }
    double factor = text.equals("kg") ? 1 : MULTIPLES[prefix] * base.factor();
    return new Symbol(PREFIXES.charAt(prefix) + base.text(), factor, base.dimension());
  }

  private static void add(
      Map<String, Symbol> table, double factor, Dimension dimension, String... spellings) {
    Symbol symbol = new Symbol(spellings[0], factor, dimension);
    for (String spelling : spellings) {
      table.put(spelling, symbol);
    }
  }
}
