package org.radbudget.method.crmstability;

import java.util.Map;
import org.radbudget.api.MeasurementMethod;
import org.radbudget.testkit.MethodContract;

class CrmStabilityContractTest extends MethodContract {
  @Override
  protected MeasurementMethod method() {
    return new CrmStability();
  }

  @Override
  protected Map<String, String> sensitivityDifferences() {
    String reason = "Averaged variances, which soybean.yaml asks for, are not propagation.";
    return Map.of("materials.1.certified-values", reason, "materials.2.certified-values", reason);
  }
}
