package org.radbudget.api;

import org.osgi.annotation.versioning.ProviderType;

/** A recorded condition of validity. */
@ProviderType
public interface Check {
  /**
   * Makes the condition one without which the number is meaningless.
   *
   * @throws Refusal at the given field, naming the condition, if it failed
   */
  void orRefuse(Values values, Field<?> field);
}
