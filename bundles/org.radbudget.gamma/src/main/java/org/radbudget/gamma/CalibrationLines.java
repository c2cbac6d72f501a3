package org.radbudget.gamma;

import static org.radbudget.gamma.Texts.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.radbudget.api.Message;
import org.radbudget.api.Model;
import org.radbudget.api.Quantity;
import org.radbudget.gamma.EfficiencyCurve.Point;
import org.radbudget.nuclides.Line;
import org.radbudget.nuclides.Nuclide;

/** Chooses the lines of a source that an efficiency curve goes through. */
final class CalibrationLines {
  private static final double LEAST_PROBABILITY = 0.02;
  private static final double LEAST_ENERGY = 45;

  private CalibrationLines() {}

  /** ε = R·k′/(A·p) at the lines that the user lists, or else at every strong, clean one. */
  static List<Point> points(Source source, Model model) {
    List<Double> listed = source.values.get(Source.LINES);
    List<Double> unmatched = new ArrayList<>(listed);
    List<Point> points = new ArrayList<>();
    List<String> names = new ArrayList<>();
    List<Message> leftOut = new ArrayList<>();
    for (Nuclide nuclide : source.nuclides) {
      names.add(nuclide.name());
      List<Line> lines =
          listed.isEmpty()
              ? usable(source, nuclide, leftOut)
              : listed(source, nuclide, listed, unmatched);
      if (lines.isEmpty() && listed.isEmpty() && !source.shows(nuclide)) {
        model.warn(text("standard.unused", source.count.title, nuclide.name()));
      }
      boolean sums = false;
      for (Line line : lines) {
        Optional<Message> objection = source.objection(nuclide, line);
        if (objection.isPresent()) {
          throw source.count.refusal(objection.get());
        }
        Quantity efficiency =
            source
                .countsPerDecay(nuclide, line, false)
                .over(nuclide.emissionProbability(line, Texts.CALIBRATION));
        points.add(new Point(line.energy(), efficiency));
        sums |=
            Summing.isLikely(nuclide, line, efficiency.value())
                && !source.count.hasSummingFactor(nuclide, line);
      }
      if (sums && !source.values.has(Source.SUMMING.field())) {
        model.warn(text("summing.standard", source.count.title, nuclide.name()));
      }
    }
    if (!unmatched.isEmpty()) {
      throw source.values.refusal(Source.LINES, text("peak.unknown", unmatched.get(0), names));
    }
    if (points.isEmpty()) {
      throw source.count.refusal(text("standard.no-line", names));
    }
    if (!leftOut.isEmpty()) {
      model.detail(
          "standard-lines-left-out" + source.count.suffix,
          text("detail.left-out", source.count.title),
          text("list", leftOut));
    }
    return points;
  }

  private static List<Line> listed(
      Source source, Nuclide nuclide, List<Double> energies, List<Double> unmatched) {
    List<Line> lines = new ArrayList<>();
    for (Double energy : energies) {
      Optional<Line> line = Count.lineNear(nuclide, energy);
      if (line.isPresent() && isStrongest(source, line.get(), energy)) {
        unmatched.remove(energy);
        if (!lines.contains(line.get())) {
          lines.add(line.get());
        }
      }
    }
    return lines;
  }

  /** A weak line of another nuclide may lie at the same energy. */
  private static boolean isStrongest(Source source, Line line, double energy) {
    for (Nuclide other : source.nuclides) {
      Optional<Line> rival = Count.lineNear(other, energy);
      if (rival.isPresent() && rival.get().probability() > 10 * line.probability()) {
        return false;
      }
    }
    return true;
  }

  private static List<Line> usable(Source source, Nuclide nuclide, List<Message> leftOut) {
    List<Line> lines = new ArrayList<>();
    for (Line line : nuclide.lines()) {
      boolean strong =
          line.role() == Line.Role.MAIN
              || (line.role() == Line.Role.MINOR
                  && line.probability() >= LEAST_PROBABILITY
                  && line.energy() >= LEAST_ENERGY);
      if (source.count.isEntered(nuclide, line)) {
        lines.add(line);
      } else if (strong && source.count.recording != null) {
        String name = Texts.name(nuclide, line);
        if (source.objection(nuclide, line).isPresent()) {
          leftOut.add(text("left-out.weak", name));
        } else if (source.count.area(nuclide, line).isDisturbed()) {
          leftOut.add(
              text("left-out.disturbed", name, source.count.area(nuclide, line).intruder()));
        } else {
          lines.add(line);
        }
      }
    }
    return lines;
  }
}
