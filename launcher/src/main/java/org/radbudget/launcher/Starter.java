package org.radbudget.launcher;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.ServiceReference;

/** Starts a third party's bundle and activates its services, to find out whether they work. */
final class Starter {
  /** The reason given for a bundle whose code still runs, and which therefore cannot be stopped. */
  static final String HUNG = "failed.hung";

  private static final int SECONDS = Integer.getInteger("radbudget.plugin.seconds", 20);

  private Starter() {}

  /** Returns why the bundle does not work, if it does not. */
  static Optional<Text> start(Container container, Bundle bundle, List<String> methods) {
    if (!container.wiring().resolveBundles(List.of(bundle))) {
      return Optional.of(Diagnosis.unresolved(container, bundle));
    }
    FutureTask<Optional<Text>> task = new FutureTask<>(() -> activate(container, bundle, methods));
    Thread thread = new Thread(task, "start " + bundle.getSymbolicName());
    thread.setDaemon(true);
    thread.start();
    try {
      return task.get(SECONDS, TimeUnit.SECONDS);
    } catch (ExecutionException e) {
      return Optional.of(Diagnosis.thrown(e));
    } catch (TimeoutException e) {
      thread.interrupt();
      return Optional.of(Text.of(HUNG, String.valueOf(SECONDS)));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.of(Text.of(HUNG, String.valueOf(SECONDS)));
    }
  }

  private static Optional<Text> activate(Container container, Bundle bundle, List<String> methods)
      throws BundleException {
    bundle.start(Bundle.START_TRANSIENT);
    List<String> missing = new ArrayList<>(methods);
    boolean dead = false;
    ServiceReference<?>[] services = bundle.getRegisteredServices();
    for (ServiceReference<?> service : services == null ? new ServiceReference<?>[0] : services) {
      dead |= container.context().getService(service) == null;
      // An id that the manifest does not declare has escaped the check for repeated ids.
      if (service.getProperty("method.id") instanceof String id && !missing.remove(id)) {
        return Optional.of(Text.of("failed.no-id"));
      }
    }
    Optional<Text> failure = Diagnosis.components(container.context(), bundle);
    if (failure.isEmpty() && (dead || !missing.isEmpty())) {
      return Optional.of(Text.of("failed.class"));
    }
    return failure;
  }
}
