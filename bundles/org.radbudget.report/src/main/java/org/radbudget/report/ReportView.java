package org.radbudget.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.radbudget.api.Message;
import org.radbudget.api.Timestamp;
import org.radbudget.core.result.BudgetRow;
import org.radbudget.core.result.Evaluation;
import org.radbudget.core.result.Measurand;
import org.radbudget.format.DocumentKind;
import org.radbudget.format.Report;
import org.radbudget.host.Installation;

/** What a format sees of an evaluation. */
final class ReportView implements Report {
  private final Evaluation evaluation;
  private final ReportOptions options;
  private final Installation installation;

  ReportView(Installation installation, Evaluation evaluation, ReportOptions options) {
    this.evaluation = evaluation;
    this.options = options;
    this.installation = installation;
  }

  Evaluation evaluation() {
    return evaluation;
  }

  ReportOptions options() {
    return options;
  }

  @Override
  public Locale locale() {
    return options.locale();
  }

  @Override
  public DocumentKind document() {
    return options.document();
  }

  @Override
  public String title() {
    return evaluation.title();
  }

  @Override
  public String methodLabel() {
    return text(evaluation.method().name());
  }

  @Override
  public Map<String, String> particulars() {
    return evaluation.report();
  }

  @Override
  public Optional<Timestamp> measuredOn() {
    return Optional.ofNullable(evaluation.measuredOn());
  }

  @Override
  public Optional<Timestamp> referenceDate() {
    return Optional.ofNullable(evaluation.page().referenceDate());
  }

  @Override
  public List<Report.Result> results() {
    return Budgets.ordered(evaluation).stream().map(this::view).toList();
  }

  @Override
  public List<Report.Table> tables() {
    return List.copyOf(TableText.all(evaluation, options));
  }

  @Override
  public List<String> warnings() {
    return evaluation.warnings().stream().map(this::text).toList();
  }

  @Override
  public List<String> deviations() {
    return evaluation.deviations().stream().map(this::text).toList();
  }

  @Override
  public List<String> notes() {
    return Remarks.besideStatements(evaluation).stream().map(this::text).toList();
  }

  @Override
  public String json() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      Reports.find(installation, "json").write(evaluation, options, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toString(StandardCharsets.UTF_8);
  }

  private Report.Result view(Measurand result) {
    return new ResultView(
        result.name(),
        text(result.label()),
        result.intermediate(),
        text(options.notation().statement(result)),
        result.value(),
        result.unit(),
        result.standardUncertainty(),
        result.coverageFactor(),
        result.isDetected(),
        onlyIf(result.isDetected(), result.statedValue()),
        onlyIf(result.isDetected(), result.coverageFactor() * result.statedUncertainty()),
        onlyIf(Double.isFinite(result.statedDetectionLimit()), result.statedDetectionLimit()),
        Optional.ofNullable(result.conformity()).map(judged -> judged.decision().id()),
        result.budget().rows().stream().map(this::view).toList());
  }

  private Report.Row view(BudgetRow row) {
    return new RowView(
        row.symbol(),
        text(row.label()),
        row.value(),
        row.unit(),
        row.standardUncertainty(),
        row.sensitivity(),
        row.share(),
        row.field());
  }

  private static OptionalDouble onlyIf(boolean exists, double number) {
    return exists ? OptionalDouble.of(number) : OptionalDouble.empty();
  }

  private String text(Message message) {
    return message.text(options.locale());
  }

  private record ResultView(
      String name,
      String label,
      boolean isIntermediate,
      String statement,
      double value,
      String unit,
      double standardUncertainty,
      double coverageFactor,
      boolean isDetected,
      OptionalDouble statedValue,
      OptionalDouble statedExpandedUncertainty,
      OptionalDouble statedDetectionLimit,
      Optional<String> decision,
      List<Report.Row> budget)
      implements Report.Result {}

  private record RowView(
      String symbol,
      String label,
      double value,
      String unit,
      double standardUncertainty,
      double sensitivity,
      double share,
      String field)
      implements Report.Row {}
}
