package org.radbudget.report.html;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.osgi.service.component.annotations.Component;
import org.radbudget.core.result.Evaluation;
import org.radbudget.report.ReportFormat;
import org.radbudget.report.ReportOptions;
import org.radbudget.report.document.Document;

/** One file with its style and pictures inside, and no script. */
@Component(property = ReportFormat.ID + "html")
public final class HtmlFormat implements ReportFormat {
  @Override
  public String id() {
    return "html";
  }

  @Override
  public void write(Evaluation evaluation, ReportOptions options, OutputStream out)
      throws IOException {
    String page = new HtmlPage(Document.of(evaluation, options)).html(style());
    out.write(page.getBytes(StandardCharsets.UTF_8));
    out.flush();
  }

  private static String style() throws IOException {
    try (InputStream in = HtmlFormat.class.getResourceAsStream("report.css")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
