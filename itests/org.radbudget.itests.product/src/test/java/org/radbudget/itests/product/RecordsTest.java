package org.radbudget.itests.product;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Test;
import org.radbudget.itests.product.Lab.Outcome;

/** {@code selftest} and {@code recheck}, through Felix. */
class RecordsTest extends LabTest {
  @Test
  void theSelftestPassesAndIdentifiesEveryMethod() {
    Path record = lab.folder.resolve("validation.txt");
    Outcome outcome = lab.run("selftest", "-o", record.toString());
    assertThat(outcome.code()).as(outcome.out()).isZero();
    assertThat(record)
        .content(UTF_8)
        .contains(System.getProperty("java.runtime.version"), "org.radbudget.core.jar");
    assertThat(lab.product.plugins())
        .isNotEmpty()
        .allSatisfy(
            plugin ->
                assertThat(record).content(UTF_8).contains(plugin.name() + ": ", plugin.sha256()));
  }

  @Test
  void aMethodWithoutReferenceCasesIsNotValidated() throws Exception {
    lab.install(new PluginJar("bare").build(lab.folder));
    Outcome outcome = lab.run("selftest", "bare", "lsc", "--format", "json");
    assertThat(outcome.code()).isEqualTo(1);
    assertThat(outcome.out())
        .containsSubsequence(
            "\"passed\": false", "\"bare\"", "no reference cases", "\"lsc\"", "\"passed\": true");
  }

  @Test
  void recheckFollowsMovedSpectraAndNamesOneThatChanged() throws Exception {
    Path before = lab.folder.resolve("before");
    lab.run("examples", "efficiency-curve", before.toString());
    lab.run(
        "run",
        before + "/simulated.yaml",
        "--monte-carlo=2000",
        "--lang",
        "zh-TW",
        "-o",
        before + "/result.json");
    Path after = Files.move(before, lab.folder.resolve("after"));
    Outcome same = lab.run("recheck", after + "/result.json");
    assertThat(same.code()).as(same.out() + same.err()).isZero();

    Files.writeString(after.resolve("simulated-sample.Spe"), "\n", StandardOpenOption.APPEND);
    Outcome changed = lab.run("recheck", after + "/result.json");
    assertThat(changed.code()).isEqualTo(1);
    assertThat(changed.out())
        .contains("simulated-sample.Spe differs")
        .doesNotContain("simulated-standard.Spe");
  }

  @Test
  void recheckNamesAnotherVersionAndItsNumbersOrAsksForTheMethod() throws Exception {
    lab.install(new PluginJar("twice").build(lab.folder));
    lab.runPlugin("twice");
    String result = lab.folder.resolve("result.json").toString();
    lab.run("run", lab.folder.resolve("plugin.yaml").toString(), "-o", result);
    lab.install(
        new PluginJar("twice").factor("3").header("Bundle-Version", "1.1.0").build(lab.folder));
    Outcome outcome = lab.run("recheck", result);
    assertThat(outcome.code()).isEqualTo(1);
    assertThat(outcome.out())
        .contains("it was 1.0.0, and is now 1.1.0", "results.y.value differs: saved 42, now 63");

    lab.product.remove("twice");
    assertThat(lab.run("recheck", result).code()).isEqualTo(2);
  }
}
