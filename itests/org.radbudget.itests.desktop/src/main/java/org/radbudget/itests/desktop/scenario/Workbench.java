package org.radbudget.itests.desktop.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.MenuItem;

/** The parts around a case: problems, other files, procedures, help and tools. */
public final class Workbench extends Scenario {
  private static final Path GAMMA =
      Path.of(System.getProperty("radbudget.root"), "examples", "efficiency-curve");

  public void anAssumptionIsAProblemUntilItsReasonIsGiven() throws IOException {
    String drums = Files.readString(GAMMA.resolveSibling("drum-assay/calibration-drums.yaml"));
    open("drum.yaml", drums.replaceFirst("(?m)^ *homogeneity:.*\n", ""));
    assertThat(result()).contains("Warnings: 1");
    robot.awaitText("problems", "On the certificate");
    hands().click(hands().cell("problems", 0, 0));
    assertThat(robot.cursor()).isEqualTo("influences.homogeneity.value");
    assertThat(robot.text("influences.homogeneity:form")).isEqualTo("Not evaluated");
    look("assumption");
    hands().choose("influences.homogeneity:form", "Negligible");
    hands().type("The resin was stirred");
    robot.await("the problem to go", () -> Robot.textOf(robot.lookUp("problems")).isEmpty());
    assertThat(robot.text("influences.homogeneity.negligible")).isEqualTo("The resin was stirred");
  }

  public void aWarningOfTheProcedureIsReviewedOnce() throws IOException {
    String drums = Files.readString(GAMMA.resolveSibling("drum-assay/calibration-drums.yaml"));
    Path procedure =
        Files.writeString(
            folder.resolve("drums.yaml"),
            drums.replace("homogeneity: {", "homogeneity: {value: 3, ") + "per-sample: [title]\n");
    open("drum.yaml", "based-on: drums.yaml\ntitle: Drum 7\n");
    robot.awaitText("problems", "For the operator");
    robot.click("review.link");
    hands().click("review unusual");
    robot.type("review.by", "Quality manager");
    look("review");
    robot.press("Save");
    robot.await(
        "the warning to go",
        () ->
            Robot.textOf(robot.lookUp("tabs")).equals("drum.yaml")
                && Robot.textOf(robot.lookUp("problems")).isEmpty());
    assertThat(procedure).content().contains("reviewed:", "Quality manager");
  }

  public void aSpectrumListsTheLinesOfItsOwnCountThoughTheyShowNoPeak() throws IOException {
    Path spectra = copyGamma();
    open(
        "two.yaml",
        """
        format: 1
        method: efficiency-curve
        nuclides: [Co-60]
        sample: {spectrum: simulated-background.Spe}
        standard:
          - spectrum: simulated-standard.Spe
            reference-date: 2013-10-01
            activities: {Eu-152: {value: 3800 Bq, u: 2 %}}
          - spectrum: simulated-sample.Spe
            reference-date: 2014-04-14
            activities: {Cs-137: {value: 93 Bq, u: 2 %}}
        """);
    robot.awaitText("summary", "Co-60");
    open(spectra.resolve("simulated-background.Spe"));
    robot.awaitText("spectrum.peaks", "Co-60\t–");
    open(spectra.resolve("simulated-sample.Spe"));
    robot.awaitText("spectrum.peaks", "Cs-134");
    robot.awaitText("spectrum.hint", "two.yaml");
    assertThat(robot.text("spectrum.peaks")).doesNotContain("\t–");
  }

  public void aSpectrumOpensAsAPlotAndADragIsOneUndoStep() throws IOException {
    Path spectrum = copyGamma().resolve("simulated-sample.Spe");
    open(spectrum);
    robot.awaitText("spectrum.peaks", "Cs-137");
    assertThat(robot.text("spectrum.header")).contains("Live time 4000 s", "2014-04-21");
    assertThat(robot.ask(() -> ((MenuItem) robot.lookUp("menu.save")).isEnabled())).isFalse();
    look("spectrum-1-alone");

    Path file = folder.resolve("simulated.yaml");
    String before = Files.readString(file);
    open(file);
    result();
    front(1);
    int row =
        robot
            .text("spectrum.peaks")
            .lines()
            .takeWhile(line -> !line.contains("Cs-137"))
            .toList()
            .size();
    hands().click(hands().cell("spectrum.peaks", row, 0));
    robot.awaitText("spectrum.hint", "simulated.yaml");
    Canvas plot = robot.find("spectrum.plot", Canvas.class);
    Point middle = robot.ask(() -> Hands.middle(plot, plot.getClientArea()));
    hands().drag(new Point(middle.x + 23, middle.y), new Point(middle.x + 38, middle.y));
    robot.await("the fixed region", () -> ((Button) robot.lookUp("spectrum.release")).isEnabled());
    hands().drag(new Point(middle.x - 50, middle.y), new Point(middle.x - 110, middle.y));
    look("spectrum-2-dragged");
    hands().control('z');
    front(2);
    result();
    save();
    assertThat(file)
        .content()
        .containsPattern("energy: 661\\.\\d keV")
        .containsPattern("region: \\[16\\d\\d, 16\\d\\d\\]")
        .doesNotContain("band");
    robot.click("menu.undo");
    save();
    assertThat(file).hasContent(before);
    assertThat(spectrum).hasSameBinaryContentAs(GAMMA.resolve("simulated-sample.Spe"));
  }

  public void noExportReplacesWhatACaseReads() throws IOException {
    Path readings = Files.writeString(folder.resolve("readings.csv"), "mass (g)\n1.9\n2.0\n2.1\n");
    Path closed = Files.writeString(folder.resolve("other.csv"), "mass (g)\n5\n6\n");
    Files.writeString(
        folder.resolve("other.yaml"),
        Editing.CASE.replace("{value: 2 g, u: 0.1 g}", "{readings: {from-file: other.csv}}"));
    Path file =
        open(
            "case.yaml",
            Editing.CASE.replace(
                "{value: 2 g, u: 0.1 g}", "{readings: {from-file: readings.csv}}"));
    result();
    for (Path input :
        List.of(
            readings,
            closed,
            file,
            Files.copy(GAMMA.resolve("simulated-sample.Spe"), folder.resolve("any.Spe")))) {
      String before = Files.readString(input);
      robot.willChoose(input);
      robot.click("menu.export");
      robot.press("Export…");
      robot.awaitWords("It has not been written");
      robot.press("Close");
      assertThat(input).hasContent(before);
    }
    robot.willChoose(readings);
    robot.click("menu.open");
    robot.awaitWords("not a case");
    robot.press("Close");
  }

  public void anExportSaysWhatIsMissingAndLeavesItsCaseAndRecord() throws IOException {
    openExample("substitution/survey-meter.yaml");
    result();
    robot.willChoose(folder.resolve("meter.pdf"));
    robot.click("menu.export");
    robot.awaitText("remarks", "Report number");
    Canvas preview = robot.find("preview", Canvas.class);
    robot.await("the pages", () -> preview.getToolTipText() != null);
    look("export");
    robot.press("Export…");
    robot.awaitWords("Its record is meter-result.json");
    robot.press("Close");
    assertThat(folder.resolve("meter.yaml")).exists();
    robot.willChoose(folder.resolve("meter-result.json"));
    robot.click("menu.recheck");
    robot.awaitText("text.notice", "The record agrees");
    robot.press("Close");
  }

  public void aCaseBecomesAProcedureWhoseStandardHasAFileAndAForm() throws IOException {
    Path lab = copyGamma();
    robot.willChoose(lab);
    robot.click("menu.open-lab");
    open(lab.resolve("simulated.yaml"));
    String statement = result().lines().toList().get(1);
    robot.willChoose(Files.createDirectory(lab.resolve("standards")).resolve("eu.yaml"));
    robot.click("standard:extract");
    robot.awaitText("standard.from-file", "standards/eu.yaml");
    assertThat(result()).contains(statement);

    robot.willChoose(lab.resolve("procedures/rice.yaml"));
    robot.click("menu.save-procedure");
    robot.type("procedure.name", "Rice");
    look("procedure-1-dialog");
    robot.press("OK");
    robot.awaitText("summary", "This is a procedure");
    look("procedure-2-saved");
    assertThat(lab.resolve("procedures/rice.yaml"))
        .content()
        .contains("../standards/eu.yaml", "U: 0.24 g")
        .doesNotContain("1500 g", "simulated-sample");

    robot.click("procedure.new-sample");
    robot.awaitText("tabs", "rice-sample");
    robot.type("report.item.name", "Lot 1");
    robot.type("sample.spectrum.file", "../simulated-sample.Spe");
    robot.type("sample.reference-date", "2014-04-14");
    robot.type("sample.mass.value", "1500 g");
    robot.awaitText("summary", statement);

    robot.awaitText("navigator", "samples");
    hands().doubleClick(hands().line("navigator", "eu.yaml"));
    robot.type("activities.Eu-152.value", "7600");
    look("procedure-3-part");
    save();
    front(3);
    robot.await(
        "the sample to follow",
        () -> Robot.textOf(robot.lookUp("summary")).matches("(?s).*\\((4[5-9]|12[0-9])\\.\\d ±.*"));
  }

  public void aPastedColumnBecomesReadingsAndAMappingIsRemembered() throws IOException {
    openExample("drum-assay/calibration-drums.yaml");
    robot.putOnClipboard("Live time (h)\tWeird\n1\t0.7\n");
    robot.click("calibration-drums.drums:table.paste");
    assertThat(robot.text("paste.field.1")).isEqualTo("Live time");
    robot.choose("paste.field.2", "Density");
    robot.press("OK");
    robot.click("calibration-drums.drums:table.paste");
    assertThat(robot.text("paste.field.2")).startsWith("Density");
    robot.press("Cancel");

    open("case.yaml", Editing.CASE.replace("{value: 2 g, u: 0.1 g}", "2 g"));
    robot.putOnClipboard("Mass (g)\n1.9\n2.0\n2.1\n");
    hands().click("inputs.a.value");
    hands().control('v');
    robot.awaitText("inputs.a.readings", "1.9; 2.0; 2.1");
    robot.awaitText("inputs.a:preview", "0.0577");
  }

  public void monteCarloIsSwitchedOnAndOffAndTabsComeBack() throws Exception {
    Path file = open("case.yaml", Editing.CASE + "monte-carlo: {trials: 5000}\n");
    robot.awaitText("summary", "Monte Carlo");
    hands().click("title");
    hands().control('m');
    save();
    assertThat(result()).doesNotContain("Monte Carlo");
    assertThat(file).content().contains("trials: 5000", "enabled: false");

    // What a killed process leaves behind: the settings as they were while it ran.
    Path settings = installation.home().resolve("desktop.properties");
    byte[] running = Files.readAllBytes(settings);
    stop();
    Files.write(settings, running);
    start();
    robot.awaitText("tabs", "case.yaml");
  }

  public void theExampleLabOpensAsACopyAndShowsWhatHasExpired() throws IOException {
    robot.click("start.example-lab");
    robot.awaitText("navigator", "until 2035-10-01");
    Path standard = installation.home().resolve("example-lab/standards/eu152.yaml");
    Files.writeString(standard, Files.readString(standard).replace("2035-10-01", "2020-01-31"));
    robot.awaitText("navigator", "rice.yaml\nexpired 2020-01-31");
    assertThat(robot.text("navigator")).contains("eu152.yaml\nexpired 2020-01-31");
  }

  public void helpAboutAndPreferencesAreInTheMenus() throws IOException {
    open("case.yaml", Editing.CASE);
    result();
    robot.click("menu.contents");
    robot.awaitText("help.method", "Equations");
    look("help");
    robot.click("menu.about");
    robot.awaitText("text.notice", "Version " + installation.version());
    look("about");
    robot.press("Validation record…");
    robot.awaitText("text.notice", "Every method gives its reference values");
    look("selftest");
    robot.willChoose(folder.resolve("validation.txt"));
    robot.press("Save the validation record…");
    robot.awaitWords("has been written");
    robot.press("Close");
    assertThat(folder.resolve("validation.txt")).content().contains("formula");
    robot.click("menu.preferences");
    robot.choose("preferences.language", "日本語");
    look("preferences");
    robot.press("OK");
    robot.awaitText("tabs", "ヘルプ");
  }

  private Path copyGamma() throws IOException {
    for (String name : List.of(".yaml", "-sample.Spe", "-standard.Spe", "-background.Spe")) {
      Files.copy(GAMMA.resolve("simulated" + name), folder.resolve("simulated" + name));
    }
    return folder;
  }
}
