package org.radbudget.core.binding;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.radbudget.core.graph.Spread;
import org.radbudget.core.unit.Unit;

/**
 * What the forms {@code readings}, {@code pooled} and {@code groups} hold.
 *
 * @param unit that of the statistics, the readings and the series
 */
record Observations(
    String form, Statistics statistics, Unit unit, double[] readings, List<double[]> series) {

  /** Those of a quantity, or null if it has another form. */
  static @Nullable Observations read(Workspace work, Keys keys, @Nullable Unit ofBareNumbers) {
    Readings reader = new Readings(work, ofBareNumbers);
    if (keys.has("groups")) {
      List<double[]> groups = reader.series(keys.get("groups"), keys.at("groups"));
      if (groups.size() < 2) {
        throw keys.at("groups").refusal("quantity.one-group");
      }
      return new Observations(
          "groups", Statistics.grouped(groups), reader.unit(), new double[0], groups);
    }
    boolean hasReadings = keys.has("readings");
    double[] readings =
        hasReadings ? reader.list(keys.get("readings"), keys.at("readings")) : new double[0];
    if (hasReadings && readings.length < (keys.has("pooled") ? 1 : 2)) {
      throw keys.at("readings").refusal("quantity.few-readings");
    }
    if (keys.has("pooled")) {
      List<double[]> series = reader.series(keys.get("pooled"), keys.at("pooled"));
      if (!hasReadings && !keys.has("n")) {
        throw keys.at("pooled").refusal("quantity.pooled-without-n");
      }
      Statistics pooled = Statistics.pooled(series, keys.has("n") ? count(keys) : readings.length);
      double mean = hasReadings ? Statistics.mean(readings) : Double.NaN;
      Statistics statistics =
          new Statistics(mean, pooled.deviation(), pooled.divisor(), pooled.degreesOfFreedom());
      return new Observations("pooled", statistics, reader.unit(), readings, series);
    }
    if (!hasReadings) {
      return null;
    }
    Statistics statistics =
        keys.has("n") ? Statistics.of(readings).forMeanOf(count(keys)) : Statistics.of(readings);
    return new Observations("readings", statistics, reader.unit(), readings, List.of());
  }

  private static double count(Keys keys) {
    long n = keys.at("n").integer(keys.get("n"));
    if (n < 1) {
      throw keys.at("n").refusal("value.too-low", n, "", 1);
    }
    return (double) n;
  }

  Spread spread() {
    return Spread.normal(
        statistics.deviation() * unit.factor(),
        statistics.divisor(),
        statistics.degreesOfFreedom());
  }

  List<Double> readingsInSi(boolean differences) {
    return toSi(readings, differences);
  }

  List<List<Double>> seriesInSi(boolean differences) {
    return series.stream().map(values -> toSi(values, differences)).toList();
  }

  private List<Double> toSi(double[] values, boolean differences) {
    return Arrays.stream(values)
        .map((differences ? unit.ofDifferences() : unit)::toSi)
        .boxed()
        .toList();
  }
}
