package org.radbudget.api;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.annotation.bundle.Capability;
import org.osgi.service.component.annotations.ComponentPropertyType;

/**
 * Gives a {@link MeasurementMethod} the id that case files name it by.
 *
 * <p>bnd turns it into the service property {@code method.id} and a capability in the manifest, so
 * that a jar can be identified without running it.
 */
@ComponentPropertyType
@Capability(namespace = "org.radbudget.method", name = "${#value}")
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface MethodId {
  /** The id: lower-case words joined by hyphens, such as {@code surface-contamination}. */
  String value();
}
