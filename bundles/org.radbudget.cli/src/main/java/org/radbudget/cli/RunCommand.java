package org.radbudget.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.radbudget.api.Message;
import org.radbudget.core.catalog.CommonFields;
import org.radbudget.core.document.CaseFile;
import org.radbudget.core.document.Node;
import org.radbudget.core.result.Evaluation;
import org.radbudget.report.Notation;
import org.radbudget.report.Printable;
import org.radbudget.report.ReportFormat;
import org.radbudget.report.ReportOptions;
import org.radbudget.report.Reports;

/** {@code run}. The options are checked first, so that no long Monte Carlo run is wasted. */
final class RunCommand {
  private static final String MONTE_CARLO = "monte-carlo.";

  private RunCommand() {}

  static int run(Invocation call) {
    Arguments arguments = call.arguments();
    Optional<Path> output = arguments.path(Option.OUTPUT);
    CaseFile source = withMonteCarlo(CaseFile.read(arguments.path(0)), arguments);
    if (output.isPresent()) {
      Outputs.requireFolder(output.get());
      Outputs.protect(output.get(), arguments.path(0));
      Outputs.protect(output.get(), source);
    }
    ReportFormat format = Reports.find(call.installation(), formatId(arguments, output));
    if (output.isEmpty() && format.isBinary() && Terminal.showsOutput()) {
      throw Texts.refusal("output.binary", format.id(), format.extensions().get(0));
    }
    Notation notation =
        arguments.has(Option.NOTATION)
            ? Notation.of(arguments.value(Option.NOTATION))
            : Notation.EXPANDED;
    ReportOptions options = new ReportOptions(call.locale(), notation);

    Evaluation evaluation;
    try (ProgressLine progress = new ProgressLine(call, "progress.trials")) {
      evaluation = call.engine().evaluate(source, progress);
    }
    if (output.isPresent()) {
      Outputs.protect(output.get(), evaluation);
      format.export(evaluation, options, output.get());
      // They are in the file, but whoever does not open it now should still know.
      for (Message warning : evaluation.warnings()) {
        call.err().println(Printable.line(call.text("warning.line", warning)));
      }
    } else {
      call.print(render(format, evaluation, options));
    }
    return Exit.DONE;
  }

  private static String formatId(Arguments arguments, Optional<Path> output) {
    if (arguments.has(Option.FORMAT) || output.isEmpty()) {
      return arguments.choice(Option.FORMAT, Reports.IDS);
    }
    Optional<String> implied = Reports.idOf(output.get());
    if (implied.isEmpty()) {
      List<String> endings = new ArrayList<>();
      for (String id : Reports.IDS) {
        endings.add("." + Reports.extensionsOf(id).get(0));
      }
      throw Texts.refusal("output.ending", endings).inFile(output.get().toString());
    }
    return implied.get();
  }

  /** Either option turns Monte Carlo on. What the options do not say, the case still does. */
  private static CaseFile withMonteCarlo(CaseFile source, Arguments arguments) {
    if (!arguments.has(Option.MONTE_CARLO) && !arguments.has(Option.SEED)) {
      return source;
    }
    CaseFile changed = source;
    if (source.find("monte-carlo").orElse(null) instanceof Node.Scalar flag) {
      changed = changed.with("monte-carlo", new Node.Scalar("", flag.line()));
    }
    changed = changed.with(MONTE_CARLO + "enabled", new Node.Scalar("true", 0));
    if (!arguments.value(Option.MONTE_CARLO).isEmpty()) {
      long fewest = (long) CommonFields.TRIALS.minimum();
      changed =
          changed.with(
              MONTE_CARLO + "trials",
              number(arguments, Option.MONTE_CARLO, fewest, CommonFields.MAX_TRIALS));
    }
    if (arguments.has(Option.SEED)) {
      changed =
          changed.with(
              MONTE_CARLO + "seed", number(arguments, Option.SEED, Long.MIN_VALUE, Long.MAX_VALUE));
    }
    return changed;
  }

  private static Node number(Arguments arguments, Option option, long least, long most) {
    OptionalLong number = WholeNumbers.parse(arguments.value(option));
    if (number.isEmpty()) {
      throw Texts.refusal("usage.number", option.word, arguments.value(option));
    }
    if (number.getAsLong() < least || number.getAsLong() > most) {
      throw Texts.refusal("usage.range", option.word, arguments.value(option), least, most);
    }
    return new Node.Scalar(Long.toString(number.getAsLong()), 0);
  }

  /** Whole, so that a report that fails half-way prints nothing. */
  private static byte[] render(ReportFormat format, Evaluation evaluation, ReportOptions options) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      format.write(evaluation, options, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
