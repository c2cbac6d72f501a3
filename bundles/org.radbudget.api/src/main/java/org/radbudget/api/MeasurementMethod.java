package org.radbudget.api;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A measurement method: what is entered, and the equation that turns it into results.
 *
 * <p>Implement it as one Declarative Services component marked with {@link MethodId}. It is called
 * from several threads at once, so it keeps no state.
 *
 * <p>Beside the class lie its {@link Labels}, with at least {@code method.name} and {@code
 * method.description}, and a folder {@code examples} whose {@code expected.tsv} lists its reference
 * cases. The first of these is the template for new cases.
 */
@ConsumerType
public interface MeasurementMethod {
  /** The keys of a case, in the order of the form. The same list on every call. */
  List<Field<?>> fields();

  /**
   * Writes the model and declares at least one result.
   *
   * @param in the case's values, already checked against {@link #fields()}
   * @param model receives results, checks and plots
   * @throws Refusal if the values would give a meaningless number
   */
  void build(Values in, Model model);
}
