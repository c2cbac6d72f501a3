package org.radbudget.core.binding;

import java.util.Map;
import org.radbudget.api.Quantity;
import org.radbudget.api.Refusal;
import org.radbudget.core.graph.Expression;
import org.radbudget.core.graph.Input;
import org.radbudget.core.unit.Unit;
import org.radbudget.core.wording.Texts;
import org.radbudget.text.Typing;

/** Finds the uncertainties that named inputs state as a {@code u-formula} in each other. */
final class UncertaintyFormulas {
  private UncertaintyFormulas() {}

  static void resolve(Workspace work, Map<String, Bound> inputs) {
    for (Bound input : inputs.values()) {
      StatedQuantity quantity = input.quantity;
      for (int i = 0; quantity != null && i < quantity.rows().size(); i++) {
        ParsedQuantity.Part part = quantity.parsed().parts().get(i);
        try {
          if (!part.formula().isEmpty()) {
            resolve(work, inputs, quantity.rows().get(i), part.formula());
          }
        } catch (Refusal refusal) {
          throw part.place().locate(refusal);
        }
      }
    }
  }

  private static void resolve(
      Workspace work, Map<String, Bound> inputs, Input row, String formula) {
    Expression u = work.formulas().parse(formula, name -> named(inputs, name));
    Unit unit = row.description().unit();
    if (!u.dimension().equals(unit.dimension())) {
      throw Texts.refusal("unit.inconvertible", Texts.unit(u.unit()), Texts.unit(unit.toString()));
    }
    if (!(u.value() >= 0 && Double.isFinite(u.value()))) {
      throw Texts.refusal("quantity.formula-value", u.value());
    }
    row.setUncertainty(u);
  }

  private static Quantity named(Map<String, Bound> inputs, String name) {
    Bound input = inputs.get(name);
    if (input == null || input.quantity == null) {
      throw Texts.refusal(
          "quantity.formula-name", Typing.excerpt(name), Texts.suggestion(name, inputs.keySet()));
    }
    return input.quantity.expression();
  }
}
