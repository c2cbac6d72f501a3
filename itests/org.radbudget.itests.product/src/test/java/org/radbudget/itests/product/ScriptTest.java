package org.radbudget.itests.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** launcher/radbudget as users call it. */
class ScriptTest extends LabTest {
  @Test
  void fourRunsAtOnceAgreeAndLeaveNoCache() throws Exception {
    String alone = lab.runTemplate("formula").out();
    Path temporary = Files.createDirectory(folder.resolve("tmp 100%"));
    ProcessBuilder run =
        lab.process("run", "" + folder.resolve("formula.yaml"), "--format", "json");
    run.environment().put("TMPDIR", temporary.toString());
    List<Process> running = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      running.add(run.start());
    }

    for (Process process : running) {
      assertThat(Lab.finish(process)).isEqualTo(new Lab.Outcome(0, alone, ""));
    }
    assertThat(temporary).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(strings = {"C", "de_DE.UTF-8", "tr_TR.UTF-8", "ar_EG.UTF-8"})
  void namesAndOutputAreUtf8InAnyLocaleAndThroughALink(String locale) throws Exception {
    Files.writeString(folder.resolve("試料 1.yaml"), lab.run("new", "formula").out());
    ProcessBuilder run = lab.process("run", "試料 1.yaml");
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of(run.command().get(0)));
    run.command().set(0, link.toString());
    run.environment().put("LC_ALL", locale);

    Lab.Outcome outcome = Lab.finish(run.start());
    Files.delete(link);

    assertThat(outcome.code()).as(outcome.err()).isZero();
    assertThat(outcome.out()).contains("±");
  }

  @Test
  void theLanguageFollowsLangEvenIfTheSystemLacksThatLocale() throws Exception {
    ProcessBuilder run = lab.process("plugin", "install", "nothing");
    Map<String, String> environment = run.environment();
    environment.keySet().removeIf(name -> name.startsWith("LC_"));
    environment.put("LANG", "ja_JP.UTF-8");

    Lab.Outcome outcome = Lab.finish(run.start());

    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.err()).contains("測定方法");
  }

  @Test
  void aDamagedProductIsOurFaultAndShowsNoStackTrace() throws Exception {
    ProcessBuilder run = lab.process("methods");
    run.environment().put("RADBUDGET_JAVA_OPTIONS", "-Dradbudget.distribution=" + folder);

    Lab.Outcome outcome = Lab.finish(run.start());

    assertThat(outcome.code()).isEqualTo(3);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).hasLineCount(1).contains("bundles");
  }
}
