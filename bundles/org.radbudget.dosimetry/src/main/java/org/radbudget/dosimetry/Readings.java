package org.radbudget.dosimetry;

import org.radbudget.api.Field;
import org.radbudget.api.Message;
import org.radbudget.api.Quantity;
import org.radbudget.api.Values;

/** Net readings of a detector, with the checks that they need. */
public final class Readings {
  private Readings() {}

  /** A reading less its background, which may be left out. The rest must be above zero. */
  public static Quantity net(
      Rows rows, Values values, Field<Quantity> reading, Field<Quantity> background) {
    return less(rows.stated(values, reading), values, reading, background);
  }

  /** As {@link #net}, for a gross reading that the caller has taken from the field. */
  public static Quantity less(
      Quantity gross, Values values, Field<Quantity> reading, Field<Quantity> background) {
    Quantity net = gross;
    if (values.has(background)) {
      net = gross.minus(like(gross, values, background));
    }
    if (net.value() <= 0) {
      throw values.refusal(reading, "refusal.net", net.in(gross.unit()), gross.unit());
    }
    return net;
  }

  /** The value of a field, refused unless it has the dimension of the other quantity. */
  public static Quantity like(Quantity other, Values values, Field<Quantity> field) {
    Quantity value = values.get(field);
    if (!value.convertsTo(other.unit())) {
      throw values.refusal(field, "refusal.unlike", unitOf(value), unitOf(other));
    }
    return value;
  }

  /** The unit for a message, which has words for a pure number. */
  public static Message unitOf(Quantity quantity) {
    return quantity.unit().isEmpty()
        ? Rows.LABELS.message("unit.none")
        : Message.literal(quantity.unit());
  }
}
