package org.radbudget.batch;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import org.radbudget.api.Message;
import org.radbudget.api.Refusal;
import org.radbudget.core.Progress;
import org.radbudget.core.Session;
import org.radbudget.core.document.CaseFile;
import org.radbudget.text.RowWriter;
import org.radbudget.text.Table;

/** One batch under way: it evaluates the rows, writes their outcomes and keeps the tally. */
final class Run {
  private static final int FAILURES_KEPT = 5;
  private static final long REPORT_NANOS = 100_000_000;

  private final Session session;
  private final Template template;
  private final String table;
  private final Progress monitor;
  private final List<Message> firstFailures = new ArrayList<>();
  private int done;
  private int failed;
  private int warned;

  Run(Session session, Template template, String table, Progress monitor) {
    this.session = session;
    this.template = template;
    this.table = table;
    this.monitor = monitor;
  }

  void writeAll(Table rows, RowWriter out, Locale locale) throws IOException {
    try (Pipeline pipeline = new Pipeline(rows.iterator(), this::evaluate)) {
      long reported = System.nanoTime();
      while (pipeline.hasNext()) {
        for (Outcome outcome : pipeline.poll()) {
          count(outcome);
          outcome.writeTo(out, locale);
        }
        if (monitor.isCancelled()) {
          throw new CancellationException();
        }
        if (System.nanoTime() - reported >= REPORT_NANOS) {
          monitor.report(done, rows.size());
          reported = System.nanoTime();
        }
      }
    }
    out.finish();
    monitor.report(done, rows.size());
  }

  Batch.Summary summary(List<Message> moreNotes) {
    List<Message> notes = new ArrayList<>(template.notes());
    notes.addAll(moreNotes);
    return new Batch.Summary(done, failed, warned, List.copyOf(firstFailures), List.copyOf(notes));
  }

  private void count(Outcome outcome) {
    done++;
    if (!outcome.failed()) {
      warned += outcome.messages().isEmpty() ? 0 : 1;
    } else if (failed++ < FAILURES_KEPT) {
      firstFailures.addAll(outcome.messages());
    }
  }

  private Outcome evaluate(Table.Row row, int number) {
    String id = template.id(row, number);
    CaseFile filled;
    try {
      filled = template.fill(row);
    } catch (Refusal e) {
      return failure(id, row, e);
    }
    try {
      return Outcome.of(id, session.evaluate(filled));
    } catch (Refusal e) {
      if (template.fills(e.field())) {
        return failure(id, row, new Refusal(e.reason()).inField(e.field().orElse("")));
      }
      if (number == 1 && isTheCasesOwn(e)) {
        throw e;
      }
      return failure(id, row, new Refusal(e.message()));
    } catch (RuntimeException e) {
      return failure(id, row, Texts.refusal("row.fault", e.toString()));
    }
  }

  private Outcome failure(String id, Table.Row row, Refusal refusal) {
    return Outcome.failure(id, refusal.inFile(table).atLine(row.line()).message());
  }

  /**
   * Whether the case is refused in the same words without the row, at a field that no row fills.
   */
  private boolean isTheCasesOwn(Refusal refusal) {
    try {
      session.evaluate(template.source());
      return false;
    } catch (Refusal own) {
      return refusal.field().isPresent() && own.getMessage().equals(refusal.getMessage());
    }
  }
}
