package org.radbudget.method.formula;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.radbudget.api.Model;
import org.radbudget.api.Quantity;
import org.radbudget.api.Refusal;
import org.radbudget.api.Values;

/** The equations of a case. They may come in any order, and each name is defined once. */
final class Equations {
  private static final class Equation {
    final int number;
    final String text;
    final String formula;
    final Set<String> uses = new LinkedHashSet<>();
    @Nullable Quantity value;

    Equation(int number, String text, String formula) {
      this.number = number;
      this.text = text;
      this.formula = formula;
    }
  }

  private final Values in;
  private final Model model;
  private final Map<String, Quantity> inputs;
  private final Map<String, Equation> byName = new LinkedHashMap<>();
  private final List<String> underway = new ArrayList<>();

  private String last = "";

  Equations(Values in, Model model) {
    this.in = in;
    this.model = model;
    inputs = in.get(Formula.INPUTS);
    for (String name : inputs.keySet()) {
      if (!isName(name)) {
        throw in.refusalAt(Formula.INPUTS, name, model.message("refusal.name", name));
      }
    }
    for (String text : in.get(Formula.MODEL)) {
      add(text);
    }
    for (String name : byName.keySet()) {
      valueOf(name);
    }
  }

  private void add(String text) {
    int number = byName.size() + 1;
    int sign = text.replace('＝', '=').indexOf('=');
    if (sign < 0) {
      throw refusal(number, "refusal.no-equals");
    }
    String name = narrow(text.substring(0, sign)).strip();
    if (!isName(name)) {
      throw refusal(number, "refusal.name", name);
    }
    if (inputs.containsKey(name) || byName.containsKey(name)) {
      throw refusal(
          number, inputs.containsKey(name) ? "refusal.also-input" : "refusal.defined-twice", name);
    }
    byName.put(name, new Equation(number, text, text.substring(sign + 1)));
    last = name;
  }

  /** The name that the last equation defines. */
  String last() {
    return last;
  }

  Quantity input(String name) {
    Quantity input = inputs.get(name);
    if (input == null) {
      throw new Refusal(model.message("refusal.not-an-input", name, List.copyOf(inputs.keySet())));
    }
    return input;
  }

  /** The quantity that an input or an equation gives to a name. */
  Quantity valueOf(String name) {
    Equation equation = byName.get(name);
    if (equation == null) {
      Quantity input = inputs.get(name);
      if (input == null) {
        throw new Refusal(model.message("refusal.unknown-name", name));
      }
      return input;
    }
    if (equation.value != null) {
      return equation.value;
    }
    int start = underway.indexOf(name);
    if (start >= 0) {
      throw refusal(
          equation.number,
          "refusal.circular",
          name,
          String.join(" → ", underway.subList(start, underway.size())) + " → " + name);
    }
    underway.add(name);
    try {
      equation.value =
          model.formula(
              equation.formula,
              other -> {
                equation.uses.add(other);
                return valueOf(other);
              });
      return equation.value;
    } catch (Refusal refusal) {
      throw refusal.field().isPresent()
          ? refusal
          : in.refusalAt(Formula.MODEL, Integer.toString(equation.number), refusal.reason());
    } finally {
      underway.remove(underway.size() - 1);
    }
  }

  /** The equations that a result depends on, in the order written. */
  List<String> behind(String result) {
    Set<String> reached = new HashSet<>(List.of(result));
    List<String> open = new ArrayList<>(reached);
    while (!open.isEmpty()) {
      Equation equation = byName.get(open.remove(open.size() - 1));
      for (String name : equation == null ? Set.<String>of() : equation.uses) {
        if (reached.add(name)) {
          open.add(name);
        }
      }
    }

    List<String> texts = new ArrayList<>();
    for (Map.Entry<String, Equation> entry : byName.entrySet()) {
      if (reached.contains(entry.getKey())) {
        texts.add(entry.getValue().text);
      }
    }
    return texts;
  }

  private Refusal refusal(int number, String key, Object... arguments) {
    return in.refusalAt(Formula.MODEL, Integer.toString(number), model.message(key, arguments));
  }

  private static boolean isName(String name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (!Character.isLetter(c) && c != '_' && !(i > 0 && Character.isDigit(c))) {
        return false;
      }
    }
    return !name.isEmpty() && !name.equals("pi");
  }

  /** Full-width letters and digits as ASCII, which is how the formula parser reads them. */
  private static String narrow(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      char c = characters[i];
      characters[i] = c >= '！' && c <= '～' ? (char) (c - '！' + '!') : c == '\u00A0' ? ' ' : c;
    }
    return new String(characters);
  }
}
