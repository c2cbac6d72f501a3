package org.radbudget.report.xlsx;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Has LibreOffice work out the formulas of workbooks. */
final class Office {
  private Office() {}

  /** Takes our own values out of each workbook, and returns the folder of the recalculated ones. */
  static Path recalculate(List<Path> workbooks, Path scratch)
      throws IOException, InterruptedException {
    Path output = scratch.resolve("recalculated");
    List<String> command =
        new ArrayList<>(
            List.of(
                "soffice",
                "-env:UserInstallation=" + scratch.resolve("profile").toUri(),
                "--headless",
                "--convert-to",
                "xlsx",
                "--outdir",
                output.toString()));
    Path bare = Files.createDirectory(scratch.resolve("bare"));
    for (Path workbook : workbooks) {
      Path copy = Files.copy(workbook, bare.resolve(workbook.getFileName()));
      forgetValues(copy);
      command.add(copy.toString());
    }
    Process office =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(scratch.resolve("log").toFile())
            .start();
    try {
      assertThat(office.waitFor(5, TimeUnit.MINUTES)).as("LibreOffice ends").isTrue();
    } finally {
      office.descendants().forEach(ProcessHandle::destroyForcibly);
      office.destroyForcibly();
    }
    assertThat(output).as(Files.readString(scratch.resolve("log"))).isDirectory();
    return output;
  }

  private static void forgetValues(Path workbook) throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(workbook);
        Stream<Path> sheets = Files.list(zip.getPath("xl/worksheets"))) {
      for (Path sheet : sheets.filter(Files::isRegularFile).toList()) {
        Files.writeString(sheet, Files.readString(sheet).replaceAll("</f><v>[^<]*</v>", "</f>"));
      }
    }
  }
}
