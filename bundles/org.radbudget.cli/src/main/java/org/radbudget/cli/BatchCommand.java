package org.radbudget.cli;

import java.nio.file.Path;
import java.util.List;
import org.radbudget.api.Message;
import org.radbudget.batch.Batch;
import org.radbudget.core.document.CaseFile;
import org.radbudget.report.Printable;
import org.radbudget.text.Conventions;
import org.radbudget.text.DateOrder;
import org.radbudget.text.DecimalMark;

/** {@code batch}. */
final class BatchCommand {
  private BatchCommand() {}

  static int run(Invocation call) {
    Arguments arguments = call.arguments();
    Path output =
        arguments
            .path(Option.OUTPUT)
            .orElseThrow(() -> Texts.refusal("usage.too-few", Help.usage(Command.BATCH)));
    Conventions conventions = conventions(arguments);
    CaseFile source = CaseFile.read(arguments.path(0));
    Outputs.protect(output, arguments.path(0));
    Outputs.protect(output, arguments.path(1));
    Outputs.protect(output, source);

    Batch.Summary summary;
    try (ProgressLine progress = new ProgressLine(call, "progress.rows")) {
      summary =
          call.service(Batch.class)
              .run(source, arguments.path(1), output, conventions, call.locale(), progress);
    }
    for (List<Message> messages : List.of(summary.notes(), summary.firstFailures())) {
      messages.forEach(message -> call.err().println(Printable.line(call.text(message))));
    }
    call.err()
        .println(
            call.text(
                "batch.summary",
                summary.rows(),
                summary.failed(),
                summary.warned(),
                output.toString()));
    return summary.failed() > 0 ? Exit.DIFFERS : Exit.DONE;
  }

  private static Conventions conventions(Arguments arguments) {
    DecimalMark mark =
        switch (arguments.choice(Option.DECIMAL_MARK, List.of("auto", "point", "comma"))) {
          case "point" -> DecimalMark.POINT;
          case "comma" -> DecimalMark.COMMA;
          default -> DecimalMark.AUTO;
        };
    DateOrder order =
        switch (arguments.choice(Option.DATE_ORDER, List.of("auto", "day-first", "month-first"))) {
          case "day-first" -> DateOrder.DAY_FIRST;
          case "month-first" -> DateOrder.MONTH_FIRST;
          default -> DateOrder.AUTO;
        };
    return new Conventions(
        mark, order, arguments.has(Option.ENCODING) ? arguments.value(Option.ENCODING) : null);
  }
}
