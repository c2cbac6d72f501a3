package org.radbudget.batch;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.radbudget.text.Table;

/**
 * Evaluates rows on all cores and hands their outcomes back in the table's order. Only a few chunks
 * of rows are under way at once, so memory does not grow with the table.
 */
final class Pipeline implements AutoCloseable {
  /** Evaluates one row, whose number counts from 1. */
  interface Work {
    Outcome apply(Table.Row row, int number);
  }

  private static final int MAX_CHUNK = 256;
  private static final long CHUNK_NANOS = 20_000_000;
  private static final int WAIT_MILLIS = 100;

  private final int threads = Runtime.getRuntime().availableProcessors();
  private final ExecutorService pool = Executors.newFixedThreadPool(threads, Pipeline::daemon);
  private final Deque<Future<List<Outcome>>> underWay = new ArrayDeque<>();
  private final Iterator<Table.Row> rows;
  private final Work work;
  private int taken;
  private volatile int chunkSize = 1;

  Pipeline(Iterator<Table.Row> rows, Work work) {
    this.rows = rows;
    this.work = work;
  }

  boolean hasNext() {
    return !underWay.isEmpty() || rows.hasNext();
  }

  /** The next outcomes, or none if they take longer than a progress display should wait. */
  List<Outcome> poll() {
    // The first row runs alone: it reads the standard and fits the curve that the others share.
    int window = taken <= 1 && (taken == 0 || !underWay.isEmpty()) ? 1 : 4 * threads;
    while (underWay.size() < window && rows.hasNext()) {
      submit();
    }
    try {
      List<Outcome> outcomes = underWay.getFirst().get(WAIT_MILLIS, TimeUnit.MILLISECONDS);
      underWay.poll();
      return outcomes;
    } catch (TimeoutException e) {
      return List.of();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException(e.getCause());
    }
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }

  private void submit() {
    List<Table.Row> chunk = new ArrayList<>();
    while (chunk.size() < chunkSize && rows.hasNext()) {
      chunk.add(rows.next());
    }
    int first = taken + 1;
    taken += chunk.size();
    underWay.add(pool.submit(() -> evaluate(chunk, first)));
  }

  /**
   * Sizes the chunks to come so that quick rows share the cost of handing over and slow ones do not
   * wait.
   */
  private List<Outcome> evaluate(List<Table.Row> chunk, int first) {
    long start = System.nanoTime();
    List<Outcome> outcomes = new ArrayList<>(chunk.size());
    for (Table.Row row : chunk) {
      if (!pool.isShutdown()) {
        outcomes.add(work.apply(row, first + outcomes.size()));
      }
    }
    long fitting = CHUNK_NANOS * chunk.size() / Math.max(1, System.nanoTime() - start);
    chunkSize = (int) Math.max(1, Math.min(fitting, Math.min(MAX_CHUNK, 2L * chunk.size())));
    return outcomes;
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "radbudget-batch");
    thread.setDaemon(true);
    return thread;
  }
}
