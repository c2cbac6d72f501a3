package org.radbudget.core.catalog;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.radbudget.api.MeasurementMethod;
import org.radbudget.api.MethodId;
import org.radbudget.core.wording.Texts;
import org.radbudget.text.Typing;

/** Methods that were made by hand, for tests outside a framework. */
public final class FixedCatalog implements Catalog {
  private final Map<String, InstalledMethod> byId = new TreeMap<>();

  /** The given methods, each marked with its {@link MethodId}. */
  public FixedCatalog(List<MeasurementMethod> methods) {
    for (MeasurementMethod method : methods) {
      MethodId id = method.getClass().getAnnotation(MethodId.class);
      if (id == null) {
        throw new IllegalArgumentException(method.getClass().getName() + " has no @MethodId");
      }
      byId.put(id.value(), new InstalledMethod(method, id.value(), "0.0.0", ""));
    }
  }

  @Override
  public List<InstalledMethod> methods() {
    return List.copyOf(byId.values());
  }

  @Override
  public InstalledMethod method(String id) {
    InstalledMethod method = byId.get(id);
    if (method == null) {
      throw Texts.refusal(
          "method.unknown", Typing.excerpt(id), Texts.suggestion(id, byId.keySet()));
    }
    return method;
  }

  @Override
  public Runnable subscribe(Runnable listener) {
    return () -> {};
  }
}
