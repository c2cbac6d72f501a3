package org.radbudget.launcher;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.radbudget.host.PluginException;

/**
 * Tells listeners of changes, and looks for other processes' changes while there are any. It polls,
 * because the folder may not exist yet and may lie on a network drive.
 */
final class Listeners {
  private static final long PERIOD_MILLISECONDS = 500;

  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private final Loader loader;
  private @Nullable Thread watcher;

  Listeners(Loader loader) {
    this.loader = loader;
  }

  synchronized void add(Runnable listener) {
    listeners.add(listener);
    if (watcher == null) {
      watcher = new Thread(this::watch, "plugin home");
      watcher.setDaemon(true);
      watcher.start();
    }
  }

  void remove(Runnable listener) {
    listeners.remove(listener);
  }

  void changed() {
    listeners.forEach(Runnable::run);
  }

  private synchronized boolean stillWanted() {
    if (listeners.isEmpty()) {
      watcher = null;
    }
    return watcher != null;
  }

  private void watch() {
    while (stillWanted()) {
      try {
        if (loader.refresh(false)) {
          changed();
        }
      } catch (PluginException e) {
        // The home cannot be read just now. What is loaded stays, and the next look may succeed.
      }
      try {
        Thread.sleep(PERIOD_MILLISECONDS);
      } catch (InterruptedException e) {
        return;
      }
    }
  }
}
