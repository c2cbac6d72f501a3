package org.radbudget.core;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.radbudget.api.Field;
import org.radbudget.api.MeasurementMethod;
import org.radbudget.api.Message;
import org.radbudget.api.MethodId;
import org.radbudget.api.Model;
import org.radbudget.api.Quantity;
import org.radbudget.api.Refusal;
import org.radbudget.api.Values;
import org.radbudget.core.document.CaseFile;
import org.radbudget.core.result.Evaluation;
import org.radbudget.core.result.Measurand;

/** Evaluates short cases with a method that a test writes on the spot. */
final class Bench {
  static final Field<Map<String, Quantity>> INPUTS = Field.variables("inputs").optional();
  private static final Field<String> Y = Field.text("y");
  private static final Field<String> UNIT = Field.text("in").optional();
  private static final Field<Double> R = Field.number("r", "").optional();
  private static final Field<Boolean> TOGETHER = Field.flag("together");

  @MethodId("test")
  record Written(List<Field<?>> fields, BiConsumer<Values, Model> body)
      implements MeasurementMethod {
    @Override
    public void build(Values in, Model model) {
      body.accept(in, model);
    }
  }

  /**
   * Takes a formula {@code y}, its unit {@code in}, and {@code r} or {@code together} for a and b.
   */
  static final Engine ENGINE =
      Engine.of(new Written(List.of(INPUTS, Y, UNIT, R, TOGETHER), Bench::formula));

  private Bench() {}

  private static void formula(Values in, Model model) {
    Map<String, Quantity> inputs = in.get(INPUTS);
    in.find(R).ifPresent(r -> model.correlate(inputs.get("a"), inputs.get("b"), r));
    if (in.get(TOGETHER)) {
      model.simultaneous(List.of(inputs.get("a"), inputs.get("b")));
    }
    Quantity y =
        model.formula(
            in.get(Y),
            name ->
                Optional.ofNullable(inputs.get(name))
                    .orElseThrow(() -> new Refusal(Message.literal(name))));
    model.result("y", y, in.find(UNIT).orElse(y.unit()));
  }

  static CaseFile file(Path folder, String... lines) {
    return CaseFile.parse(
        "format: 1\nmethod: test\n" + String.join("\n", lines), "case.yaml", folder);
  }

  static CaseFile file(String... lines) {
    return file(Path.of("."), lines);
  }

  static Evaluation evaluate(String formula, String inputs, String... more) {
    return ENGINE.evaluate(
        file("y: " + formula, "inputs: {" + inputs + "}", String.join("\n", more)));
  }

  static Measurand result(String formula, String inputs, String... more) {
    return evaluate(formula, inputs, more).result("y");
  }

  static Evaluation evaluate(List<Field<?>> fields, BiConsumer<Values, Model> body, CaseFile file) {
    return Engine.of(new Written(fields, body)).evaluate(file);
  }

  static String warnings(Evaluation evaluation) {
    return evaluation.warnings().toString();
  }
}
