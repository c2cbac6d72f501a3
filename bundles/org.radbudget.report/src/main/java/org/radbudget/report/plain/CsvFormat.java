package org.radbudget.report.plain;

import java.io.IOException;
import java.io.OutputStream;
import org.osgi.service.component.annotations.Component;
import org.radbudget.core.result.Evaluation;
import org.radbudget.report.ReportFormat;
import org.radbudget.report.ReportOptions;

/** The results and their budgets as one table, for spreadsheets and scripts. */
@Component(property = ReportFormat.ID + "csv")
public final class CsvFormat implements ReportFormat {
  @Override
  public String id() {
    return "csv";
  }

  @Override
  public void write(Evaluation evaluation, ReportOptions options, OutputStream out)
      throws IOException {
    new CsvReport(out, options.locale()).write(evaluation);
  }
}
