package org.radbudget.core.montecarlo;

import java.util.List;

/**
 * What one chunk of trials gave for one result, in units of its tally's scale about its centre.
 *
 * @param low its own lower symmetric limit, for the adaptive procedure; NaN where that is not used
 * @param high likewise the upper limit
 */
record Chunk(double finite, double sum, double squares, double low, double high) {
  /** The trials in a chunk: the 10⁴ of JCGM 101, 7.9.4, in whole blocks. */
  static final int TRIALS = 20 * Program.BLOCK;

  /** All chunks as one, summed in their order so that threads make no difference. */
  static Chunk total(List<Chunk> chunks) {
    double finite = 0;
    double sum = 0;
    double squares = 0;
    for (Chunk chunk : chunks) {
      finite += chunk.finite;
      sum += chunk.sum;
      squares += chunk.squares;
    }
    return new Chunk(finite, sum, squares, Double.NaN, Double.NaN);
  }

  /** Twice the largest standard deviation of the chunks' average mean, u or limit (7.9.4). */
  static double unsteadiness(List<Chunk> chunks) {
    double largest = 0;
    for (int figure = 0; figure < 4; figure++) {
      double sum = 0;
      double squares = 0;
      for (Chunk chunk : chunks) {
        double value =
            figure == 0
                ? chunk.mean()
                : figure == 1 ? chunk.deviation() : figure == 2 ? chunk.low : chunk.high;
        sum += value;
        squares += value * value;
      }
      int h = chunks.size();
      largest =
          Math.max(largest, 2 * Math.sqrt(Math.max(0, squares - sum * sum / h) / (h - 1) / h));
    }
    return largest;
  }

  double mean() {
    return sum / finite;
  }

  double deviation() {
    return Math.sqrt(Math.max(0, squares - sum * sum / finite) / (finite - 1));
  }
}
