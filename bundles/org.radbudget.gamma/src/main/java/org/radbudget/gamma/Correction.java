package org.radbudget.gamma;

import static org.radbudget.gamma.Texts.own;
import static org.radbudget.gamma.Texts.text;

import org.radbudget.api.Field;
import org.radbudget.api.Message;
import org.radbudget.api.Model;
import org.radbudget.api.Quantity;
import org.radbudget.api.Row;
import org.radbudget.api.Values;

/** A factor on a count rate. Where the user enters none, its row stays in the budget to say so. */
record Correction(Field<Quantity> field, String symbol, String group) {
  static Correction named(String name, String symbol, String group) {
    return new Correction(own(Field.factor(name).optional().inGroup(group)), symbol, group);
  }

  /**
   * The factor as entered, or else a row that is not evaluated.
   *
   * @param suffix tells it from that of another source or nuclide
   */
  Quantity in(Values values, Model model, String suffix) {
    return values.has(field)
        ? values.get(field.symbol(symbol + suffix))
        : row(values, model, suffix).notEvaluated(1, "", text("field." + field.name() + ".reason"));
  }

  /** The factor as entered, or else a row that is negligible for the given reason. */
  Quantity in(Values values, Model model, String suffix, Message reason) {
    return values.has(field)
        ? values.get(field.symbol(symbol + suffix))
        : row(values, model, suffix).negligible(1, "", reason);
  }

  private Row row(Values values, Model model, String suffix) {
    Message label = text("field." + field.name());
    return model
        .row(symbol + suffix)
        .label(suffix.isEmpty() ? label : text("suffixed", label, suffix.strip()))
        .inGroup(group)
        .from(values, field);
  }
}
