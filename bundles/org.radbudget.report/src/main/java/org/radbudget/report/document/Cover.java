package org.radbudget.report.document;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.radbudget.api.Message;
import org.radbudget.core.result.Conformity;
import org.radbudget.core.result.Evaluation;
import org.radbudget.core.result.Limits;
import org.radbudget.core.result.Measurand;
import org.radbudget.report.Budgets;
import org.radbudget.report.Figures;
import org.radbudget.report.Findings;
import org.radbudget.report.Notation;
import org.radbudget.report.Printable;
import org.radbudget.report.document.Block.Content;
import org.radbudget.report.document.Block.Entry;
import org.radbudget.report.document.Block.Role;
import org.radbudget.report.document.Block.Row;
import org.radbudget.report.document.Block.Tone;

/** The part that a customer reads: who measured what, the results, and the signatures. */
final class Cover {
  private final Evaluation evaluation;
  private final Notation notation;
  private final Draft draft;

  Cover(Evaluation evaluation, Notation notation, Draft draft) {
    this.evaluation = evaluation;
    this.notation = notation;
    this.draft = draft;
  }

  String title() {
    return Printable.line(joined(" – ", draft.say("title"), value("number"), subject()));
  }

  String identity() {
    String number = value("number");
    String report = number.isEmpty() ? subject() : draft.say("numbered", number);
    return Printable.line(joined("  ·  ", report, laboratory()));
  }

  String laboratory() {
    return value("laboratory.name");
  }

  void write() {
    draft.add(
        new Block.Masthead(laboratory(), address("laboratory"), draft.say("title"), subject()));
    particulars();
    results();
    if (!evaluation.warnings().isEmpty()) {
      draft.subsection(draft.say("warnings"));
    }
    for (Message warning : evaluation.warnings()) {
      draft.paragraph(Tone.WARNING, draft.text(warning));
    }
    if (!value("remarks").isEmpty()) {
      draft.subsection(draft.say("remarks"));
      draft.paragraph(Tone.PLAIN, value("remarks"));
    }
    draft.add(
        new Block.Signatures(
            List.of(entry("operator", value("operator")), entry("approver", value("approver"))),
            draft.say("signature")));
  }

  private void particulars() {
    String location = value("location");
    draft.facts(
        List.of(
            entry("number", value("number")),
            entry("date", value("date")),
            entry("customer", joined("\n", value("customer.name"), address("customer"))),
            entry("item", value("item.name")),
            entry("manufacturer", value("item.manufacturer")),
            entry("model", value("item.model")),
            entry("serial", value("item.serial")),
            entry("measured", measured()),
            entry("location", location.isEmpty() ? "" : draft.say("location." + location)),
            entry("method", draft.text(evaluation.method().name()))));
  }

  private void results() {
    draft.section(draft.say("results"));
    List<Row> rows = new ArrayList<>();
    for (Measurand result : Budgets.ordered(evaluation)) {
      Limits limits = result.limits();
      Conformity conformity = result.conformity();
      boolean covered = notation.isExpanded() && (limits == null || limits.detected());
      rows.add(
          Row.of(
              result.intermediate() ? Role.ITEM : Role.TOTAL,
              List.of(
                  draft.text(result.label()),
                  draft.text(notation.statement(result)),
                  covered ? Figures.probability(result.coverageProbability()) : "",
                  conformity == null ? "" : draft.text(conformity.decision().label()))));
    }
    draft.table(
        Block.Look.RESULTS,
        List.of(
            draft.column("quantity", Content.TEXT),
            draft.column("result", Content.WORD),
            draft.column("probability", Content.WORD),
            draft.column("conformity", Content.WORD)),
        rows);
    Findings.referenceDate(evaluation)
        .ifPresent(date -> draft.paragraph(Tone.PLAIN, draft.text(date)));
    for (Measurand result : Budgets.ordered(evaluation)) {
      Findings.caveat(result).ifPresent(text -> draft.paragraph(Tone.PLAIN, draft.text(text)));
    }
    draft.paragraph(Tone.SMALL, draft.say("scope", draft.say("notation." + notation.id())));
    for (Measurand result : Budgets.ordered(evaluation)) {
      if (result.conformity() != null) {
        Findings findings = Findings.conformity(result, result.conformity());
        draft.findings(draft.say("topic", findings.title(), result.label()), findings);
      }
    }
  }

  private String subject() {
    return Draft.clean(evaluation.title());
  }

  private String measured() {
    String from = value("measured-from");
    String to = value("measured-to");
    if (from.isEmpty() && evaluation.measuredOn() != null) {
      from = evaluation.measuredOn().date().toString();
    }
    return from.isEmpty() || to.isEmpty() || to.equals(from)
        ? (from.isEmpty() ? to : from)
        : draft.say("period", from, to);
  }

  private String address(String party) {
    return joined(
        ", ",
        value(party + ".address"),
        joined(" ", value(party + ".city"), value(party + ".postal-code")),
        value(party + ".country"),
        value(party + ".email"));
  }

  private Entry entry(String key, String value) {
    return new Entry(draft.say(key), value);
  }

  private String value(String key) {
    return Draft.clean(evaluation.report().getOrDefault(key, ""));
  }

  private static String joined(String separator, String... parts) {
    return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(separator));
  }
}
