package org.radbudget.method.lsc;

import org.radbudget.api.MeasurementMethod;
import org.radbudget.testkit.MethodContract;

class LscContractTest extends MethodContract {
  @Override
  protected MeasurementMethod method() {
    return new Lsc();
  }
}
