package org.radbudget.gamma;

import static org.radbudget.gamma.Texts.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.radbudget.api.Message;
import org.radbudget.api.Model;
import org.radbudget.api.Quantity;
import org.radbudget.nuclides.Line;
import org.radbudget.nuclides.Nuclide;

/** The response at a line by the same line of the sources, so that p and summing cancel. */
record SameNuclide(Model model, List<Source> sources) implements Response {
  @Override
  public Optional<Message> objection(Nuclide nuclide, Line line) {
    Optional<Message> objection = Optional.of(text("standard.lacks", nuclide.name()));
    for (Source source : sources) {
      if (source.certified(nuclide).isPresent()) {
        objection = source.objection(nuclide, line);
        if (objection.isEmpty()) {
          break;
        }
      }
    }
    return objection;
  }

  /** Several sources of the nuclide give the weighted mean of their logarithms. */
  @Override
  public Quantity countsPerDecay(Nuclide nuclide, Line line) {
    List<Quantity> responses = new ArrayList<>();
    for (Source source : sources) {
      if (source.certified(nuclide).isPresent() && source.objection(nuclide, line).isEmpty()) {
        responses.add(source.countsPerDecay(nuclide, line, true));
      }
    }
    if (responses.size() == 1) {
      return responses.get(0);
    }
    responses.replaceAll(Quantity::ln);
    double[][] covariance = new double[responses.size()][responses.size()];
    for (int i = 0; i < covariance.length; i++) {
      for (int j = 0; j < covariance.length; j++) {
        covariance[i][j] = model.covariance(responses.get(i), responses.get(j));
      }
    }
    WeightedMean mean = new WeightedMean(covariance);
    String name = Texts.name(nuclide, line);
    double departure = mean.largestDeparture(responses);
    boolean agree = departure <= WeightedMean.MOST_DEPARTURE;
    model.check(
        "sources-agree", agree, name, Texts.rounded(departure, 2), WeightedMean.MOST_DEPARTURE);
    return mean.of(responses).exp();
  }

  @Override
  public boolean holdsSumming() {
    return true;
  }
}
