package org.radbudget.method.formula;

import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.radbudget.api.Field;
import org.radbudget.api.MeasurementMethod;
import org.radbudget.api.MethodId;
import org.radbudget.api.Model;
import org.radbudget.api.Quantity;
import org.radbudget.api.Refusal;
import org.radbudget.api.Result;
import org.radbudget.api.Values;

/** A model that the user writes as equations, for measurements that no other method covers. */
@Component
@MethodId("formula")
public final class Formula implements MeasurementMethod {
  static final Field<List<String>> MODEL = Field.list("model", Field.text(""));
  static final Field<Map<String, Quantity>> INPUTS = Field.variables("inputs");
  private static final Field<Map<String, String>> RESULTS =
      Field.map("results", Field.text("unit").optional()).optional();
  private static final Field<String> A = Field.text("a");
  private static final Field<String> B = Field.text("b");
  private static final Field<Double> R = Field.number("r", "");
  private static final Field<List<Values>> CORRELATIONS =
      Field.table("correlations", A, B, R).optional();
  private static final Field<List<List<String>>> SIMULTANEOUS =
      Field.list("simultaneous", Field.list("", Field.text(""))).optional();

  @Override
  public List<Field<?>> fields() {
    return List.of(MODEL, INPUTS, RESULTS, CORRELATIONS, SIMULTANEOUS);
  }

  @Override
  public void build(Values in, Model model) {
    Equations equations = new Equations(in, model);

    List<List<String>> together = in.get(SIMULTANEOUS);
    for (int i = 0; i < together.size(); i++) {
      try {
        model.simultaneous(together.get(i).stream().map(equations::input).toList());
      } catch (Refusal refusal) {
        throw in.refusalAt(SIMULTANEOUS, Integer.toString(i + 1), refusal.reason());
      }
    }

    List<Values> pairs = in.get(CORRELATIONS);
    for (int i = 0; i < pairs.size(); i++) {
      Values pair = pairs.get(i);
      try {
        model.correlate(equations.input(pair.get(A)), equations.input(pair.get(B)), pair.get(R));
      } catch (Refusal refusal) {
        throw in.refusalAt(CORRELATIONS, Integer.toString(i + 1), refusal.reason());
      }
    }

    Map<String, String> results =
        in.get(RESULTS).isEmpty() ? Map.of(equations.last(), "") : in.get(RESULTS);
    for (Map.Entry<String, String> wanted : results.entrySet()) {
      String name = wanted.getKey();
      try {
        Quantity value = equations.valueOf(name);
        Result result =
            model.result(
                name, value, wanted.getValue().isEmpty() ? value.unit() : wanted.getValue());
        for (String equation : equations.behind(name)) {
          result.equation(equation);
        }
      } catch (Refusal refusal) {
        if (refusal.field().isPresent()) {
          throw refusal;
        }
        throw in.has(RESULTS)
            ? in.refusalAt(RESULTS, name, refusal.reason())
            : in.refusal(MODEL, refusal.reason());
      }
    }
  }
}
