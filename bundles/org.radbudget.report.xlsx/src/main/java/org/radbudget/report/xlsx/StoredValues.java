package org.radbudget.report.xlsx;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/**
 * Stores each formula's value beside it, which fastexcel cannot. Without that, Excel's protected
 * view and every previewer would show an empty budget.
 */
final class StoredValues {
  private static final Pattern SHEET = Pattern.compile("xl/worksheets/sheet(\\d+)\\.xml");
  private static final Pattern FORMULA = Pattern.compile("<c r=\"(\\w+)\"[^>]*><f>[^<]*</f>");

  private StoredValues() {}

  /** Copies a workbook, given for each of its sheets the values by the address of their cells. */
  static void copy(byte[] workbook, List<Map<String, Double>> values, OutputStream out)
      throws IOException {
    ZipOutputStream zip = new ZipOutputStream(out);
    try (ZipFile source =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(workbook)).get()) {
      for (ZipArchiveEntry entry : Collections.list(source.getEntries())) {
        zip.putNextEntry(new ZipEntry(entry.getName()));
        Matcher sheet = SHEET.matcher(entry.getName());
        try (InputStream in = source.getInputStream(entry)) {
          byte[] part = in.readAllBytes();
          zip.write(
              sheet.matches()
                  ? store(part, values.get(Integer.parseInt(sheet.group(1)) - 1))
                  : part);
        }
      }
    }
    zip.finish();
  }

  private static byte[] store(byte[] sheet, Map<String, Double> values) {
    return FORMULA
        .matcher(new String(sheet, StandardCharsets.UTF_8))
        .replaceAll(cell -> "$0<v>" + values.get(cell.group(1)) + "</v>")
        .getBytes(StandardCharsets.UTF_8);
  }
}
