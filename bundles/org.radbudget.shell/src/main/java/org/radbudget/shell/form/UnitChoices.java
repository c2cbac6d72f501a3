package org.radbudget.shell.form;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.radbudget.api.Field;
import org.radbudget.text.Numbers;

/** The units that the lists offer. Any other may be typed. */
final class UnitChoices {
  private static final List<List<String>> FAMILIES =
      Stream.of(
              "kg g mg",
              "m cm mm",
              "s min h d a",
              "Bq kBq MBq µCi",
              "Bq/kg Bq/g",
              "/s /min cps cpm",
              "keV MeV",
              "°C K",
              "hPa kPa Pa",
              "L mL",
              "g/cm³ kg/m³",
              "/m /cm",
              "µSv/h mSv/h",
              "µGy/h mGy/h",
              "µSv mSv",
              "µGy mGy")
          .map(family -> List.of(family.split(" ")))
          .toList();

  /** For fields that take any unit. */
  private static final List<String> COMMON =
      List.of("µSv/h mSv/h µGy/h mGy/h µSv µGy mV pA nC Bq /s s g m °C %".split(" "));

  private UnitChoices() {}

  /** Whether the field is a pure number, and so needs no list. */
  static boolean isPure(Field<?> field) {
    return field.units().equals(List.of("")) && !field.is(Field.Trait.VARIABLE);
  }

  static List<String> of(Field<?> field) {
    if (field.units().isEmpty() || field.is(Field.Trait.VARIABLE)) {
      return COMMON;
    }
    Set<String> units = new LinkedHashSet<>(field.units());
    FAMILIES.stream()
        .filter(family -> !Collections.disjoint(family, field.units()))
        .forEach(units::addAll);
    units.remove("");
    return List.copyOf(units);
  }

  /** For an uncertainty: per cent, and the units of its value. */
  static List<String> ofUncertainty(Field<?> field) {
    List<String> units = new ArrayList<>(isPure(field) ? List.of() : of(field));
    boolean percent = units.remove("%");
    units.addAll(0, percent && !field.units().isEmpty() ? List.of() : List.of("%"));
    if (percent || isPure(field)) {
      units.addAll(List.of("%abs", "%rel"));
    }
    return units;
  }

  /** Where the unit after a number begins; the end of the text if there is none. */
  static int startOfUnit(String text) {
    if (Numbers.startsWithNumber(text) && !Numbers.isBare(text)) {
      for (int end = Math.min(text.length(), 64) - 1; end > 0; end--) {
        if (Numbers.isBare(text.substring(0, end))) {
          return end;
        }
      }
    }
    return text.length();
  }
}
