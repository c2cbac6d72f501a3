package org.radbudget.core.montecarlo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongConsumer;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** Runs chunks of trials on several threads and gathers what they give. */
final class Trials {
  private static final int PILOT_BLOCKS = 4;

  /** The threads' own blocks and tallies stay within this, at the price of fewer threads. */
  private static final long MAX_BYTES = 128L << 20;

  private final Program program;
  private final long seed;
  private final double probability;
  private final double[] centres;
  private final double[] scales;
  private final List<Worker> workers = new ArrayList<>();
  private final List<Chunk[]> chunks = new ArrayList<>();
  private final AtomicBoolean stopped = new AtomicBoolean();

  /** With a probability that is not NaN, each chunk also finds its own coverage interval. */
  Trials(Program program, int results, long seed, double probability, int threads) {
    this.program = program;
    this.seed = seed;
    this.probability = probability;
    centres = new double[results];
    scales = new double[results];
    pilot();
    long affordable = MAX_BYTES / (program.bytesPerThread() + results * Tally.BYTES);
    for (int i = 0; i < Math.max(1, Math.min(threads, affordable)); i++) {
      workers.add(new Worker());
    }
  }

  /** Finds where each result lies from a few trials, which are then forgotten. */
  private void pilot() {
    double[][] blocks = program.newBlocks();
    double[][] samples = new double[centres.length][PILOT_BLOCKS * Program.BLOCK];
    Draws draws = new Draws(seed, -1);
    for (int block = 0; block < PILOT_BLOCKS; block++) {
      program.run(draws, blocks);
      for (int r = 0; r < centres.length; r++) {
        System.arraycopy(
            program.output(blocks, r), 0, samples[r], block * Program.BLOCK, Program.BLOCK);
      }
    }
    for (int r = 0; r < centres.length; r++) {
      double[] sorted = Arrays.stream(samples[r]).filter(Double::isFinite).sorted().toArray();
      int n = sorted.length;
      centres[r] = n == 0 ? 0 : sorted[n / 2];
      double spread = n == 0 ? 0 : sorted[3 * n / 4] - sorted[n / 4];
      spread = spread > 0 || n == 0 ? spread : sorted[n - 1] - sorted[0];
      scales[r] = spread > 0 ? spread : centres[r] == 0 ? 1 : 1e-9 * Math.abs(centres[r]);
    }
  }

  /** Continues until there are this many trials. Only the last call may end within a chunk. */
  void runUpTo(long trials, long expected, Simulation.Monitor monitor) {
    int end = (int) ((trials + Chunk.TRIALS - 1) / Chunk.TRIALS);
    AtomicInteger next = new AtomicInteger(chunks.size());
    int threads = Math.min(workers.size(), end - chunks.size());
    while (chunks.size() < end) {
      chunks.add(new Chunk[centres.length]);
    }
    ExecutorService pool = Executors.newCachedThreadPool();
    try {
      List<Future<?>> others = new ArrayList<>();
      for (Worker worker : workers.subList(1, threads)) {
        others.add(pool.submit(() -> worker.work(next, trials, done -> {})));
      }
      workers
          .get(0)
          .work(
              next,
              trials,
              done -> {
                if (!monitor.proceed(done, expected)) {
                  throw new CancellationException();
                }
              });
      for (Future<?> other : others) {
        other.get();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException e) {
      throw new IllegalStateException(e.getCause());
    } finally {
      stopped.set(next.get() < end);
      pool.shutdown();
    }
  }

  List<Chunk> chunksOf(int result) {
    return chunks.stream().map(chunk -> chunk[result]).toList();
  }

  double centre(int result) {
    return centres[result];
  }

  double scale(int result) {
    return scales[result];
  }

  Quantiles quantiles(int result) {
    Tally all = new Tally(centres[result], scales[result]);
    workers.forEach(worker -> all.absorb(worker.tallies.get(result)));
    return all.quantiles();
  }

  private final class Worker {
    private final double[][] blocks = program.newBlocks();
    private final List<Tally> tallies = new ArrayList<>();
    private final double[][] kept =
        new double[centres.length][Double.isNaN(probability) ? 0 : Chunk.TRIALS];

    Worker() {
      for (int r = 0; r < centres.length; r++) {
        tallies.add(new Tally(centres[r], scales[r]));
      }
    }

    void work(AtomicInteger next, long trials, LongConsumer progress) {
      while (!stopped.get()) {
        int chunk = next.getAndIncrement();
        long before = (long) chunk * Chunk.TRIALS;
        if (before >= trials) {
          return;
        }
        progress.accept(before);
        run(chunk, (int) Math.min(Chunk.TRIALS, trials - before));
      }
    }

    private void run(int chunk, int size) {
      Draws draws = new Draws(seed, chunk);
      double[][] moments = new double[centres.length][3];
      for (int done = 0; done < size; done += Program.BLOCK) {
        program.run(draws, blocks);
        for (int r = 0; r < centres.length; r++) {
          double[] output = program.output(blocks, r);
          tallies.get(r).add(output, Math.min(Program.BLOCK, size - done), moments[r]);
          if (kept[r].length > 0) {
            System.arraycopy(output, 0, kept[r], done, Program.BLOCK);
          }
        }
      }
      for (int r = 0; r < centres.length; r++) {
        chunks.get(chunk)[r] =
            new Chunk(
                moments[r][0],
                moments[r][1],
                moments[r][2],
                limit(r, 1 - probability),
                limit(r, 1 + probability));
      }
    }

    private double limit(int result, double twiceProbability) {
      if (Double.isNaN(twiceProbability)) {
        return Double.NaN;
      }
      return (new Percentile(50 * twiceProbability).evaluate(kept[result]) - centres[result])
          / scales[result];
    }
  }
}
