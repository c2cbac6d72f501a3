package org.radbudget.shell.form;

import java.util.List;
import java.util.Optional;
import java.util.function.IntSupplier;
import org.eclipse.swt.widgets.Label;
import org.radbudget.api.Refusal;
import org.radbudget.core.Engine;
import org.radbudget.core.catalog.FieldInfo;
import org.radbudget.shell.document.CaseDocument;
import org.radbudget.shell.document.Nodes;
import org.radbudget.shell.document.Slot;
import org.radbudget.shell.ui.Theme;
import org.radbudget.shell.ui.Widgets;
import org.radbudget.text.Conventions;
import org.radbudget.text.DateOrder;
import org.radbudget.text.DecimalMark;
import org.radbudget.text.Typing;

/** What the editors of one form share. */
final class Context {
  private final CaseDocument document;
  private final Engine engine;
  private final List<FieldInfo> fields;
  private final IntSupplier pageWidth;
  private List<Refusal> problems = List.of();

  Context(CaseDocument document, Engine engine, List<FieldInfo> fields, IntSupplier pageWidth) {
    this.fields = fields;
    this.document = document;
    this.engine = engine;
    this.pageWidth = pageWidth;
  }

  CaseDocument document() {
    return document;
  }

  Engine engine() {
    return engine;
  }

  /** The same at every depth, so that all entry boxes line up. */
  int laneWidth() {
    return Math.max(Theme.scaled(340), pageWidth.getAsInt() * 62 / 100);
  }

  void setProblems(List<Refusal> found) {
    problems = List.copyOf(found);
  }

  /** The problems at a place or within it. */
  List<Refusal> problems(Slot slot) {
    return problems.stream()
        .filter(problem -> problem.field().filter(slot::covers).isPresent())
        .toList();
  }

  /** Shows the first problem of a place that none of its parts shows. */
  void mark(Label message, Slot slot, List<Slot> parts) {
    Optional<Refusal> own =
        problems(slot).stream()
            .filter(
                problem ->
                    parts.stream().noneMatch(part -> part.covers(problem.field().orElse(""))))
            .findFirst();
    Problem problem = own.map(refusal -> Problem.of(refusal, document, fields)).orElse(null);
    if (problem == null) {
      Widgets.say(message, "", Theme.Tone.ERROR);
    } else {
      Widgets.say(message, problem.text(), problem.tone());
    }
  }

  /** What the case says about decimal marks and dates. */
  Conventions conventions() {
    String mark = setting("decimal-mark");
    String order = setting("date-order");
    return new Conventions(
        mark.equals("comma")
            ? DecimalMark.COMMA
            : mark.equals("point") ? DecimalMark.POINT : DecimalMark.AUTO,
        order.equals("dayfirst")
            ? DateOrder.DAY_FIRST
            : order.equals("monthfirst") ? DateOrder.MONTH_FIRST : DateOrder.AUTO,
        null);
  }

  private String setting(String name) {
    return Typing.key(
        Nodes.text(document.source().flatMap(c -> c.find("conventions." + name)).orElse(null)));
  }
}
