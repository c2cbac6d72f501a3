package org.radbudget.report.plain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.radbudget.report.Cases;

class CsvFormatTest {
  @Test
  void itIsOneTableInWhichTextStaysText() throws IOException {
    String csv = Cases.write(new CsvFormat(), Cases.awkward(), Locale.JAPAN);

    assertThat((int) csv.charAt(0)).as("the mark that Excel needs").isEqualTo(0xFEFF);
    List<NamedCsvRecord> lines =
        CsvReader.builder().ofNamedCsvRecord(csv.substring(1)).stream().toList();
    assertThat(lines)
        .extracting(line -> line.getField("kind"))
        .startsWith("result", "input", "input", "input", "correlation", "group", "subtotal");
    assertThat(lines.get(1).getField("label")).isEqualTo("'=1+1");
    assertThat(lines.get(1).getField("note")).isEqualTo("first line\nsecond \"quoted\", line");
    assertThat(lines.get(2).getField("label")).startsWith("計数率");
    assertThat(Double.parseDouble(lines.get(2).getField("sensitivity")))
        .isCloseTo(-1 / 50e-6, within(1e-6));
  }
}
