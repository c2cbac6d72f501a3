package org.radbudget.report.plain;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.osgi.service.component.annotations.Component;
import org.radbudget.core.result.Evaluation;
import org.radbudget.report.ReportFormat;
import org.radbudget.report.ReportOptions;

/** The statements and budgets, for a terminal. */
@Component(property = ReportFormat.ID + "text")
public final class TextFormat implements ReportFormat {
  @Override
  public String id() {
    return "text";
  }

  @Override
  public void write(Evaluation evaluation, ReportOptions options, OutputStream out)
      throws IOException {
    out.write(new TextReport(evaluation, options).text().getBytes(StandardCharsets.UTF_8));
    out.flush();
  }
}
