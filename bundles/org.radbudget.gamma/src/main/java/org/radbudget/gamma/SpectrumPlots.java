package org.radbudget.gamma;

import static org.radbudget.gamma.Texts.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.radbudget.api.Message;
import org.radbudget.api.Plot;
import org.radbudget.api.Series;
import org.radbudget.gamma.peaks.Region;
import org.radbudget.gamma.peaks.Span;
import org.radbudget.spectrum.Spectrum;

/** Spectra with their peak regions and side bands, on the file's own energy scale. */
final class SpectrumPlots {
  private SpectrumPlots() {}

  static Plot whole(Message title, Recording recording, Collection<Area> areas) {
    List<Region> regions = new ArrayList<>();
    for (Area area : areas) {
      if (area.region() != null) {
        regions.add(area.region());
      }
    }
    Spectrum spectrum = recording.spectrum();
    int last = spectrum.channels() - 1;
    while (last > 0 && spectrum.count(last) == 0) {
      last--;
    }
    for (Region region : regions) {
      last = Math.max(last, region.layout().high().to());
    }
    List<Series> series = series(spectrum, new Span(0, last), regions);
    return plot(text("plot.spectrum", title), series, true);
  }

  static Plot closeUp(String line, Recording recording, Region region) {
    Spectrum spectrum = recording.spectrum();
    Region.Layout layout = region.layout();
    int margin = layout.peak().size();
    Span shown =
        new Span(
            Math.max(0, layout.low().from() - margin),
            Math.min(spectrum.channels() - 1, layout.high().to() + margin));
    List<Series> series = series(spectrum, shown, List.of(region));
    double level = region.sums().continuum() / layout.peak().size();
    double[] ends = {
      spectrum.energy(layout.peak().from() - 0.5), spectrum.energy(layout.peak().to() + 0.5)
    };
    series.add(Series.line(text("plot.continuum"), ends, new double[] {level, level}));
    return plot(
        text("plot.peak", line), series, region.sums().net() > 30 * region.sums().continuum());
  }

  private static Plot plot(Message title, List<Series> series, boolean logarithmic) {
    return new Plot(
        title,
        new Plot.Axis(text("plot.energy"), false),
        new Plot.Axis(text("plot.counts"), logarithmic),
        series);
  }

  private static List<Series> series(Spectrum spectrum, Span shown, List<Region> regions) {
    List<Span> peaks = new ArrayList<>();
    List<Span> bands = new ArrayList<>();
    for (Region region : regions) {
      peaks.add(region.layout().peak());
      bands.add(region.layout().low());
      bands.add(region.layout().high());
    }
    double[] energies = new double[shown.size()];
    double[] counts = new double[shown.size()];
    for (int i = 0; i < energies.length; i++) {
      energies[i] = spectrum.energy(shown.from() + i);
      counts[i] = spectrum.count(shown.from() + i);
    }
    List<Series> series = new ArrayList<>();
    if (!regions.isEmpty()) {
      series.add(stretches(text("plot.regions"), spectrum, peaks));
      series.add(stretches(text("plot.bands"), spectrum, bands));
    }
    series.add(Series.steps(text("plot.counts"), energies, counts));
    return series;
  }

  private static Series stretches(Message label, Spectrum spectrum, List<Span> spans) {
    double[] centres = new double[spans.size()];
    double[] halves = new double[spans.size()];
    for (int i = 0; i < centres.length; i++) {
      double from = spectrum.energy(spans.get(i).from() - 0.5);
      double to = spectrum.energy(spans.get(i).to() + 0.5);
      centres[i] = (from + to) / 2;
      halves[i] = (to - from) / 2;
    }
    return Series.regions(label, centres, halves);
  }
}
