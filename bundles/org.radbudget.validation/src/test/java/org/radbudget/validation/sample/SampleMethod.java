package org.radbudget.validation.sample;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.radbudget.api.DataFile;
import org.radbudget.api.Field;
import org.radbudget.api.MeasurementMethod;
import org.radbudget.api.MethodId;
import org.radbudget.api.Model;
import org.radbudget.api.Quantity;
import org.radbudget.api.Values;

/** y = m·Σx·f, with f read from a file if the case names one. */
@MethodId("sample")
public final class SampleMethod implements MeasurementMethod {
  private static final Field<Quantity> MASS = Field.quantity("mass", "g").positive();
  private static final Field<Quantity> FILL = Field.factor("fill").optional();
  private static final Field<Values> SAMPLE = Field.group("sample", MASS, FILL).inGroup("sample");
  private static final Field<Quantity> X = Field.quantity("x", "");
  private static final Field<String> NOTE = Field.text("note").optional();
  private static final Field<List<Values>> POINTS = Field.table("points", X, NOTE);
  private static final Field<String> SHAPE = Field.choice("shape", "flat", "round").orElse("flat");
  private static final Field<DataFile> FACTOR = Field.file("factor").optional();

  @Override
  public List<Field<?>> fields() {
    return List.of(SAMPLE, POINTS, SHAPE, FACTOR);
  }

  @Override
  public void build(Values in, Model model) {
    if (in.get(SHAPE).equals("round")) {
      throw new IllegalStateException("planted");
    }
    Quantity sum = model.constant(0);
    for (Values point : in.get(POINTS)) {
      sum = sum.plus(point.get(X));
      model.check("small", point.get(X).value() < 3, point.get(X).value());
    }
    double factor =
        in.find(FACTOR)
            .map(file -> Double.parseDouble(new String(file.bytes(), StandardCharsets.UTF_8)))
            .orElse(1.0);
    Values sample = in.get(SAMPLE);
    model.result(
        "y",
        sample
            .get(MASS)
            .times(sample.find(FILL).orElse(model.constant(1)))
            .times(sum)
            .times(factor),
        "g");
  }
}
