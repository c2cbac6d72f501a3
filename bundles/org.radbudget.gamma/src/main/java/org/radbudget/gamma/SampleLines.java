package org.radbudget.gamma;

import static org.radbudget.gamma.Texts.own;
import static org.radbudget.gamma.Texts.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.radbudget.api.Field;
import org.radbudget.api.Message;
import org.radbudget.api.Model;
import org.radbudget.api.Refusal;
import org.radbudget.api.Values;
import org.radbudget.nuclides.Line;
import org.radbudget.nuclides.Nuclide;

/** Chooses the lines by which a nuclide of the sample is measured. */
record SampleLines(Model model, Count count, Response response) {
  static final Field<List<Double>> LINES =
      own(Field.list("lines", Field.number("", "keV").positive()).optional());

  /**
   * The lines of a nuclide.
   *
   * @param settings the nuclide's entry, which holds {@link #LINES}
   */
  List<Line> of(Nuclide nuclide, Values settings) {
    return settings.has(LINES) && !settings.get(LINES).isEmpty()
        ? listed(nuclide, settings)
        : usual(nuclide);
  }

  /** The lines that the user lists, all of which must be usable. */
  private List<Line> listed(Nuclide nuclide, Values settings) {
    List<Line> lines = new ArrayList<>();
    for (double energy : settings.get(LINES)) {
      Line line;
      try {
        line = nuclide.line(energy);
      } catch (Refusal e) {
        throw settings.refusal(LINES, e.reason());
      }
      Optional<Message> objection =
          lines.contains(line)
              ? Optional.of(text("twice", Texts.name(nuclide, line)))
              : objection(nuclide, line);
      if (objection.isPresent()) {
        throw settings.refusal(LINES, objection.get());
      }
      lines.add(line);
    }
    return lines;
  }

  /**
   * The main and entered lines that the calibration covers, without those that another nuclide
   * disturbs as long as a clean one remains.
   *
   * @throws Refusal with no place, if there is none or an entered one is unusable
   */
  private List<Line> usual(Nuclide nuclide) {
    List<Line> usable = new ArrayList<>();
    List<Line> clean = new ArrayList<>();
    List<Message> leftOut = new ArrayList<>();
    Message reason =
        text(count.recording == null ? "nuclide.no-peak" : "nuclide.no-line", nuclide.name());
    for (Line line : count.lines(nuclide)) {
      String name = Texts.name(nuclide, line);
      boolean entered = count.isEntered(nuclide, line);
      Optional<Message> objection = objection(nuclide, line);
      if (objection.isPresent()) {
        reason = text("nuclide.unusable", nuclide.name(), objection.get());
        if (entered) {
          throw new Refusal(reason);
        }
        leftOut.add(text("left-out.uncovered", name));
      } else if (!entered && count.area(nuclide, line).isDisturbed()) {
        usable.add(line);
        leftOut.add(text("left-out.disturbed", name, count.area(nuclide, line).intruder()));
      } else {
        clean.add(line);
      }
    }
    if (clean.isEmpty() && usable.isEmpty()) {
      throw new Refusal(reason);
    }
    if (!clean.isEmpty() && !leftOut.isEmpty()) {
      model.detail(
          "lines-left-out(" + nuclide.name() + ")",
          text("detail.left-out", count.title),
          text("list", leftOut));
    }
    return clean.isEmpty() ? usable : clean;
  }

  private Optional<Message> objection(Nuclide nuclide, Line line) {
    Optional<Message> objection = response.objection(nuclide, line);
    return objection.isPresent() ? objection : count.objection(nuclide, line);
  }
}
