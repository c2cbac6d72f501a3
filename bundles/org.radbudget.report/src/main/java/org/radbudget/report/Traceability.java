package org.radbudget.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.radbudget.core.result.BudgetRow;
import org.radbudget.core.result.Certificate;
import org.radbudget.core.result.Evaluation;
import org.radbudget.core.result.ExactInput;
import org.radbudget.core.result.Measurand;

/** A certificate, and the labels of the inputs that rest on it. */
public record Traceability(Certificate certificate, List<String> inputs) {
  /** Each certificate of an evaluation, once. */
  public static List<Traceability> of(Evaluation evaluation, Locale locale) {
    Map<Certificate, Set<String>> inputs = new LinkedHashMap<>();
    for (Measurand result : evaluation.results()) {
      for (BudgetRow row : result.budget().rows()) {
        if (row.certificate() != null) {
          inputs
              .computeIfAbsent(row.certificate(), key -> new LinkedHashSet<>())
              .add(row.label().text(locale));
        }
      }
    }
    for (ExactInput input : evaluation.exactInputs()) {
      if (input.certificate() != null) {
        inputs
            .computeIfAbsent(input.certificate(), key -> new LinkedHashSet<>())
            .add(input.label().text(locale));
      }
    }
    List<Traceability> all = new ArrayList<>();
    inputs.forEach((key, labels) -> all.add(new Traceability(key, List.copyOf(labels))));
    return all;
  }
}
