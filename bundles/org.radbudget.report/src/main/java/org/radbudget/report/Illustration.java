package org.radbudget.report;

import java.util.ArrayList;
import java.util.List;
import org.radbudget.api.Labels;
import org.radbudget.api.Message;
import org.radbudget.api.Plot;
import org.radbudget.core.result.Evaluation;
import org.radbudget.core.result.Measurand;
import org.radbudget.core.result.MonteCarlo;

/** Something that the desktop and the reports show as a picture. */
public sealed interface Illustration {
  /** Its caption. */
  Message title();

  /** The pictures of one result. One without uncertainty has none. */
  static List<Illustration> of(Measurand result) {
    List<Illustration> all = new ArrayList<>();
    if (result.standardUncertainty() > 0) {
      all.add(new Contributions(result));
      all.add(new CauseAndEffect(result));
    }
    MonteCarlo run = result.monteCarlo();
    if (run != null && run.histogram().high() > run.histogram().low()) {
      all.add(new Histogram(result, run.histogram()));
    }
    return all;
  }

  /** The plots that the method offers. */
  static List<Illustration> of(Evaluation evaluation) {
    return evaluation.plots().get().stream().<Illustration>map(MethodPlot::new).toList();
  }

  /** A plot that a method offers. */
  record MethodPlot(Plot plot) implements Illustration {
    @Override
    public Message title() {
      return plot.title();
    }
  }

  /** The rows' shares of the variance, largest first. */
  record Contributions(Measurand result) implements Illustration {
    @Override
    public Message title() {
      return Labels.of(Illustration.class).message("illustration.contributions");
    }
  }

  /** The groups and their rows as a fishbone. */
  record CauseAndEffect(Measurand result) implements Illustration {
    @Override
    public Message title() {
      return Labels.of(Illustration.class).message("illustration.cause-and-effect");
    }
  }

  /** The Monte Carlo trials against the first-order distribution. */
  record Histogram(Measurand result, MonteCarlo.Histogram bins) implements Illustration {
    @Override
    public Message title() {
      return Labels.of(Illustration.class).message("illustration.histogram");
    }
  }
}
