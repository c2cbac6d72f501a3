package org.radbudget.core.unit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.radbudget.core.wording.Texts;
import org.radbudget.text.Typing;

/** The unit symbols that are understood, as people spell them. */
final class Symbols {
  /** A symbol with its prefix, as it is printed, and its size in coherent SI units. */
  record Symbol(String text, double factor, Dimension dimension) {}

  static final String CELSIUS = "°C";

  private static final String PREFIXES = "afpnµmcdhkMGTP";
  private static final Map<String, String> PREFIXABLE =
      spellings(
          "m g s=sec A K mol rad L=l Hz Bq Ci cps cpm dps dpm Gy Sv rem R N Pa bar Torr J eV W C V F Ω=\u2126=ohm S H T");
  private static final Map<String, String> PLAIN =
      spellings(
          "s=second=seconds=秒 min=minute=minutes=分 h=hr=hour=hours=時間=小时=小時 d=day=days=日=天 "
              + "a=y=yr=year=years=年 t cc atm mmHg °C=℃=ºC=degC °=deg sr %=%RH ‰ ppm ppb "
              + "counts=count digits=digit div");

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
    String whole = PLAIN.getOrDefault(text, PREFIXABLE.get(text));
    if (whole != null) {
      return Definitions.of("", whole);
    }
    char first = text.charAt(0);
    char prefix = first == 'u' || first == '\u03BC' ? 'µ' : first;
    String base = PREFIXABLE.get(text.substring(1));
    return base == null || PREFIXES.indexOf(prefix) < 0
        ? null
        : Definitions.of(String.valueOf(prefix), base);
  }

  /** Maps each spelling to the standard one, which stands first among those joined by "=". */
  private static Map<String, String> spellings(String list) {
    Map<String, String> standard = new HashMap<>();
    for (String entry : list.split(" ", -1)) {
      String[] spellings = entry.split("=", -1);
      for (String spelling : spellings) {
        standard.put(spelling, spellings[0]);
      }
    }
    return standard;
  }
}
