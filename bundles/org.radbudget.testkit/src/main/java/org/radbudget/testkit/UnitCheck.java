package org.radbudget.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.radbudget.api.Refusal;
import org.radbudget.core.Session;
import org.radbudget.core.document.CaseFile;
import org.radbudget.core.document.Node;
import org.radbudget.core.result.CheckOutcome;
import org.radbudget.core.result.Evaluation;
import org.radbudget.core.result.Measurand;
import org.radbudget.core.unit.Unit;

/** Checks that results do not depend on the units that the inputs are written in. */
final class UnitCheck {
  private static final long SEED = 80000;
  private static final int ROUNDS = 4;

  /** Relative. An ill-conditioned fit magnifies the rounding of the converted inputs. */
  private static final double TOLERANCE = 1e-7;

  private UnitCheck() {}

  static List<String> faults(Subject subject) {
    List<String> faults = new ArrayList<>();
    Random random = new Random(SEED);
    Session session = subject.engine.session();
    for (String name : subject.names) {
      CaseFile source = subject.firstOrder(name);
      Evaluation expected = session.evaluate(source);
      List<Entry> entries = Entry.all(subject.method, source);
      for (int round = 0; round < ROUNDS && faults.isEmpty(); round++) {
        List<Node> rewritten =
            entries.stream().map(entry -> UnitChanges.rewrite(entry, random)).toList();
        CaseFile changed = source;
        for (int i = 0; i < entries.size(); i++) {
          changed = changed.with(entries.get(i).place(), rewritten.get(i));
        }
        String difference = difference(session, expected, changed);
        if (!difference.isEmpty()) {
          faults.add(
              name
                  + ": in other units, "
                  + difference
                  + suspects(session, expected, source, entries, rewritten));
        }
      }
    }
    return faults;
  }

  /** Names the entries whose change alone makes a difference. */
  private static String suspects(
      Session session,
      Evaluation expected,
      CaseFile source,
      List<Entry> entries,
      List<Node> rewritten) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < entries.size(); i++) {
      String place = entries.get(i).place();
      if (!difference(session, expected, source.with(place, rewritten.get(i))).isEmpty()) {
        text.append("\n  with ").append(place).append(": ").append(show(rewritten.get(i)));
      }
    }
    return text.toString();
  }

  private static String show(Node node) {
    if (node instanceof Node.Mapping mapping) {
      return mapping.entries().entrySet().stream()
          .map(entry -> entry.getKey() + ": " + show(entry.getValue()))
          .toList()
          .toString();
    }
    return node instanceof Node.Sequence list
        ? list.items().stream().map(UnitCheck::show).toList().toString()
        : ((Node.Scalar) node).text();
  }

  /** Empty if there is none. */
  private static String difference(Session session, Evaluation expected, CaseFile changed) {
    Evaluation found;
    try {
      found = session.evaluate(changed);
    } catch (Refusal refusal) {
      return "it is refused: " + refusal.getMessage();
    }
    if (!verdicts(found).equals(verdicts(expected))) {
      return "the results and checks are " + verdicts(found) + ", not " + verdicts(expected);
    }
    for (Measurand want : expected.results()) {
      Measurand got = found.result(want.name());
      Unit from = Unit.parse(got.unit());
      Unit to = Unit.parse(want.unit());
      double value = from.convert(got.value(), to);
      double u = got.standardUncertainty() * from.factor() / to.factor();
      double wantU = want.standardUncertainty();
      if (!(Math.abs(value - want.value()) <= TOLERANCE * (Math.abs(want.value()) + wantU)
          && Math.abs(u - wantU) <= TOLERANCE * (wantU + TOLERANCE * Math.abs(want.value())))) {
        return want.name() + " is " + value + " ± " + u + ", not " + want.value() + " ± " + wantU;
      }
    }
    return "";
  }

  private static List<String> verdicts(Evaluation evaluation) {
    List<String> verdicts = new ArrayList<>();
    evaluation.results().forEach(result -> verdicts.add(result.name()));
    for (CheckOutcome check : evaluation.checks()) {
      verdicts.add(check.name() + (check.passed() ? " passed" : " failed"));
    }
    return verdicts;
  }
}
