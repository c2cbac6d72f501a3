package org.radbudget.itests.desktop.plugin;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.radbudget.api.Field;
import org.radbudget.api.MeasurementMethod;
import org.radbudget.api.MethodId;
import org.radbudget.api.Model;
import org.radbudget.api.Quantity;
import org.radbudget.api.Values;

/** A third party's method that doubles its input, and crashes on a negative one. */
@Component
@MethodId("touchy")
public class Touchy implements MeasurementMethod {
  private static final Field<Quantity> X = Field.quantity("x", "");

  @Override
  public List<Field<?>> fields() {
    return List.of(X);
  }

  @Override
  public void build(Values in, Model model) {
    if (in.get(X).in("") < 0) {
      throw new StackOverflowError("planted");
    }
    model.result("y", in.get(X).times(2), "");
  }
}
