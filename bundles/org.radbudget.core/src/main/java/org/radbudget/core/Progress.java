package org.radbudget.core;

/** Follows a long evaluation and can stop it. It is called on the thread that evaluates. */
public interface Progress {
  /** Neither follows nor stops. */
  Progress NONE =
      new Progress() {
        @Override
        public void report(long done, long total) {}

        @Override
        public boolean isCancelled() {
          return false;
        }
      };

  /** Told often how far the work is. The total of an adaptive run may grow. */
  void report(long done, long total);

  /** Once this is true, the evaluation throws a {@code CancellationException}. */
  boolean isCancelled();
}
