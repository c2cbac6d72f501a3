package org.radbudget.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.radbudget.api.Refusal;
import org.radbudget.core.result.Evaluation;

class ReportsTest {
  @Test
  void anEndingImpliesItsFormat() {
    assertThat(Reports.idOf(Path.of("a.b/REPORT.PDF"))).contains("pdf");
    assertThat(Reports.idOf(Path.of("certificate.xml"))).contains("dcc");
    assertThat(Reports.idOf(Path.of("pdf"))).isEmpty();
    assertThat(Reports.IDS).allMatch(id -> Reports.label(id).isComplete());
  }

  @Test
  void aFailedExportLeavesTheFileAsItWas(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("report.txt"), "earlier");
    ReportFormat failing =
        new ReportFormat() {
          @Override
          public String id() {
            return "text";
          }

          @Override
          public void write(Evaluation evaluation, ReportOptions options, OutputStream out)
              throws IOException {
            out.write(new byte[200_000]);
            throw new IOException("No space left on device");
          }
        };
    Evaluation evaluation = Cases.awkward();

    assertThatThrownBy(() -> failing.export(evaluation, ReportOptions.of(Locale.UK), file))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("No space left");
    assertThat(file).hasContent("earlier");
    assertThat(folder.toFile().list()).hasSize(1);
  }
}
