package org.radbudget.method.lscsample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.radbudget.method.lscsample.Cases.COUNTER;
import static org.radbudget.method.lscsample.Cases.HIDEX;
import static org.radbudget.method.lscsample.Cases.PLAIN;
import static org.radbudget.method.lscsample.Cases.TRI_CARB;
import static org.radbudget.method.lscsample.Cases.codes;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.radbudget.api.Refusal;
import org.radbudget.core.result.Evaluation;
import org.radbudget.core.result.Measurand;

/** Made-up runs, whose expected values follow from the equation by hand. */
class LscSampleTest {
  @TempDir Path folder;

  private Evaluation run(String content, String... lines) {
    return Cases.ofFile(folder, content, lines);
  }

  static Stream<String> layouts() {
    return Stream.of(
        TRI_CARB,
        TRI_CARB.replace("\n", "\r\n"),
        TRI_CARB.replace(',', '\t'),
        TRI_CARB.replace(',', ';').replaceAll("(\\d)\\.(\\d)", "$1,$2"),
        TRI_CARB.replaceAll("(?m)^([^,\n]*)$", "$1,,,,,,,,"),
        TRI_CARB.replace(",,,20.00", "3,Water,100.00,20.00"),
        TRI_CARB.replace("S#,", "P#,S#,").replaceAll("(?m)^(\\d?,)", "7,$1"),
        TRI_CARB.replace("WARNING: User has modified the instrument", "- Rack 2 was moved"),
        """
        Assay Definition
        Cycle 1 Results
          S#  Count Time    CPMA     tSIE  Eff Nuc1 In A       DATE         TIME  MESSAGES
           1      100.00    5.00   290.10          25.00  6/13/2025  10:40:02 AM
        Missing vial 2.
           3      100.00   19.80   291.00          25.00  6/13/2025  12:21:40 PM

        Cycle 2 Results
          S#  Count Time    CPMA     tSIE  Eff Nuc1 In A       DATE         TIME  MESSAGES
           3      100.00   20.20   291.40          25.00  6/13/2025   2:03:11 PM
        """,
        """
        "CPMA","Count Time","DPM1","S#","DATE","TIME"
        "5.00","100","20.000","1","6/3/2025","10:40:02 AM"
        "20.00","200","80.000","3","6/3/2025","2:03:11 PM"
        """,
        TRI_CARB.replace("Water", "S# 3"),
        """
        Count Time (min): 100.00
        Low CPM Threshold: Off
        2 Sigma % Terminator: Off
        S#,CPMA,Eff Nuc1 In A
        1,5.00,25.00
        3,19.80,25.00
        3,20.20,25.00
        ,20.00,25.00
        """,
        PLAIN,
        "\uFEFFRun 7\n\n" + PLAIN.replace(',', ';').replace('.', ','),
        "No.,cpm,Time,Efficiency\n01,5.00,6000 s,0.25\n03,20.00,200 min,0.25\n");
  }

  /** Two repeats are one count of 200 min: (20 − 5) cpm at 25 % is 1 Bq. */
  @ParameterizedTest
  @MethodSource("layouts")
  void eachLayoutGivesOneResultForTheRepeatsOfAVial(String content) {
    Evaluation evaluation = run(content, COUNTER);
    assertThat(evaluation.results()).extracting(Measurand::name).containsExactly("vial-3");
    assertThat(evaluation.result("vial-3").value()).isCloseTo(1, within(1e-12));
    assertThat(evaluation.result("vial-3").standardUncertainty())
        .isCloseTo(Math.sqrt((20.0 / 200 + 5.0 / 100) / 225 + 4e-4), within(1e-12));
    assertThat(evaluation.warnings()).isEmpty();
  }

  /** The count starts 4 min after 8:00 on 1 February, and lasts 80 s of live time in 100 s. */
  @Test
  void aHidexCountIsDecayedByItsRealTimeAndWeighedByItsLiveTime() {
    Measurand vial =
        run(
                HIDEX,
                COUNTER,
                "nuclide: F-18",
                "nuclear-data: {F-18: {half-life: 100 min}}",
                "reference-date: 2025-02-01 08:00")
            .result("vial-3");
    double during = Math.log(2) / 60;
    assertThat(vial.value())
        .isCloseTo(1250 * Math.pow(2, 0.04) * during / -Math.expm1(-during), within(1e-8));
    assertThat(vial.budget().row("N(3)").value()).isCloseTo(80080, within(1e-8));
  }

  /** The two counts of vial 3 start 121 and 222 min after the run, with two delays. */
  @Test
  void triCarbVialsFollowEachOtherFromTheStartOfTheRun() {
    Measurand vial =
        run(
                TRI_CARB.replace("3H-UG", "P-32\nPre-Count Delay (min): 10.00"),
                COUNTER,
                "nuclide: P-32",
                "nuclear-data: {P-32: {half-life: 10000 min}}",
                "reference-date: 2025-06-10 09:00")
            .result("vial-3");
    assertThat(vial.value()).isCloseTo(Math.pow(2, 0.02215), within(2e-5));
    assertThat(vial.budget().row("δt(3)").standardUncertainty())
        .isCloseTo(2 / Math.sqrt(3), within(1e-9));
  }

  @Test
  void theStartOfTheRunSettlesTheOrderOfDayAndMonth() {
    String report =
        """
        Raw Results Path: C:\\Results\\20250603_0900\\20250603_0900.results
        S#,Count Time,CPMA,DPM1,DATE,TIME
        1,100,5.00,20.000,6/3/2025,10:40 AM
        3,100,20.00,80.000,6/4/2025,10:50 AM
        """;
    Measurand vial =
        run(
                report,
                COUNTER,
                "nuclear-data: {H-3: {half-life: 1000 h}}",
                "reference-date: 2025-06-03 10:50")
            .result("vial-3");
    assertThat(vial.value()).isCloseTo(Math.pow(2, 0.024), within(1e-6));
  }

  @Test
  void aSampleOfItsOwnReplacesTheEntriesOfTheRun() {
    Evaluation evaluation =
        run(
            PLAIN + "4,2000,100,290,25\n",
            COUNTER,
            "volume: 10 mL",
            "yield: 80 %",
            "samples: [{vial: 4, name: Soil, mass: 2 g, aliquot: 0.5}]");
    assertThat(evaluation.result("vial-3").value()).isCloseTo(125, within(1e-9));
    assertThat(evaluation.result("vial-4").value()).isCloseTo(1250, within(1e-9));
    assertThat(evaluation.results()).extracting(Measurand::unit).containsExactly("Bq/L", "Bq/kg");
    assertThat(evaluation.page().tables()).containsExactly("vials");
  }

  @Test
  void anEntryThatLosesItsUncertaintyIsWarnedOf() {
    String volume = "volume: {value: 8 mL, u: 0.03 mL}";
    assertThat(codes(run(PLAIN, COUNTER, volume, "samples: {vial: 3, volume: 2 mL}")))
        .contains("uncertainty-replaced");
    assertThat(codes(run(PLAIN, COUNTER, "volume: 8 mL"))).isEmpty();
    assertThat(codes(run(PLAIN, COUNTER, volume, "yield: 80 %"))).containsExactly("exact-yield");
    assertThat(codes(run(PLAIN, COUNTER, volume, "yield: 100 %"))).isEmpty();
  }

  /** (20 − 5) cpm at 25 % is 1 Bq. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "試料番号,計数値,計数時間(分),計数効率",
        "样品编号,总计数,测量时间/min,探测效率",
        "Probennummer,Bruttoimpulse,Messdauer [min],Zählausbeute"
      })
  void aTableMayHaveTheUsualHeadingsOfOtherLanguages(String header) {
    String table = header + "\n1,500,100,0.25\n2,2000,100,0.25\n";
    Evaluation evaluation = run(table, "blank: 1\ncounter-efficiency: {u: 2 %}");
    assertThat(evaluation.result("vial-2").value()).isCloseTo(1, within(1e-4));
    assertThat(codes(evaluation)).isEmpty();
  }

  @Test
  void netRatesAreRefusedWithoutTheSettingsToo() {
    String table = "S#,Count Time,CPMA,Eff Nuc1 In A,MESSAGES\n1,100,5.00,25,B\n2,100,15.00,25,\n";
    assertThatThrownBy(() -> run(table, "blank: 1\ncounter-efficiency: {u: 2 %}"))
        .hasMessageContaining("subtracted twice");
  }

  /** The blanks have 5 cpm together, so (20 − 5) cpm at 25 % is 1 Bq. */
  @Test
  void allBlanksOfOneNameArePooled() {
    String table =
        """
        vial,name,counts,time (min),efficiency
        1,Blank,490,100,0.25
        2,River,2000,100,0.25
        3,blank,510,100,0.25
        """;
    String lines = "blank: Blank\ncounter-efficiency: {u: 2 %}";
    Evaluation evaluation = run(table, lines);
    assertThat(evaluation.results()).extracting(Measurand::name).containsExactly("vial-2");
    assertThat(evaluation.result("vial-2").value()).isCloseTo(1, within(1e-12));
    assertThat(run(table, lines.replace("Blank", "1, 3")).result("vial-2").value())
        .isCloseTo(1, within(1e-12));
    assertThatThrownBy(() -> run(table, lines, "samples: {vial: Blank, volume: 8 mL}"))
        .hasMessageContaining("one of them: 1, 3");
  }

  @Test
  void theActivityOfTheQuenchStandardsDoesNotAverageDown() {
    String curve =
        "quench-curve: {points: [[200, 0.2, 0.002], [250, 0.225, 0.002], [300, 0.25, 0.002],"
            + " [400, 0.3, 0.002]], degree: 1, standard: {u: 2 %}}";
    Measurand vial = run(PLAIN, "blank: 1", curve).result("vial-3");
    assertThat(vial.value()).isCloseTo(0.25 / 0.2456, within(1e-9));
    assertThat(vial.budget().row("f_s").contribution())
        .isCloseTo(0.02 * vial.value(), withinPercentage(1e-6));
  }

  /** 1500 and 2500 counts have χ² = 250, so their mean is uncertain by half their difference. */
  @Test
  void repeatsThatScatterAddARow() {
    Evaluation evaluation = run(PLAIN.replace("1980", "1500").replace("2020", "2500"), COUNTER);
    assertThat(codes(evaluation)).containsExactly("repeats-scatter");
    assertThat(evaluation.result("vial-3").budget().row("δs(3)").standardUncertainty())
        .isCloseTo(Math.sqrt(25 - 0.1), within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          80.80,,0     | 80.80,,12    | luminescence
          290.10,25.00 | 200.00,15.00 | unlike-blank
          100.00,5.00  | 100.00,50.00 | below-blank
          3H-UG        | 14C-UG       | other-quench-set
          """)
  void warnsOfADoubtfulRun(String sound, String doubtful, String code) {
    assertThat(codes(run(TRI_CARB.replace(sound, doubtful), COUNTER))).containsExactly(code);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Subtract: Off      | Subtract: On - 1st Vial | subtracted twice
          Subtract: Off      | Subtract:,On            | subtracted twice
          Subtract: Off      | Subtract: 1st Vial      | subtracted twice
          (Single)           | (Dual)                  | one nuclide per vial
          3,Water,100.00,20. | 3,Soil,100.00,20.       | named both
          ,19.80,            | ,-19.80,                | run.csv:12: CPMA: -19.80 is negative
          ,19.80,            | ,,                      | run.csv:12: CPMA: This cell is empty
          ,Count Time,       | ,Minutes,               | needs a column headed with one of: Count Time
          ,,,20.00,          | Assay Definition        | second report
          """)
  void refusesAReportThatCannotGiveTheResult(String sound, String broken, String cause) {
    assertThatThrownBy(() -> run(TRI_CARB.replace(sound, broken), COUNTER))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          blank: 9;efficiency: 0.3                                  | no vial "9"
          blank: 1;efficiency: 30                                   | at most 5
          blank: 1;quench-curve: {points: [[100, 0.1], [291, 0.3]]} | vial 3 is 291.4, outside
          blank: 1;efficiency: 0.3;reference-date: 2025-01-01       | Give the start of the run
          blank: 1;counter-efficiency: 2 %                          | write {u: 2 %}
          blank: 1;quench-curve: {points: [[100, 0.1], [400, 0.3]], standard: 3 %} | write {u: 2 %}
          blank: 1;quench-curve: {points: [[100, 10], [400, 30]]}   | as 0.35 or 35 %
          blank: 1;efficiency: 0.3;skip: 3                          | No vial is left
          blank: 1;standard-addition: {activity: 9 Bq, spiked: {3: 1}} | shows no addition
          """)
  void refusesACaseThatDoesNotFitItsRun(String lines, String cause) {
    assertThatThrownBy(() -> run(PLAIN, lines.split(";", -1))).hasMessageContaining(cause);
  }

  @Test
  void aPlainTableNeedsItsUnitsAndNamesWhatItDoesNotRead() {
    assertThatThrownBy(() -> run(PLAIN.replace(" (min)", ""), COUNTER))
        .hasMessageContaining("time (min)");
    assertThatThrownBy(() -> run(PLAIN.replace("counts", "rate (dpm)"), COUNTER))
        .hasMessageContaining("not count rates");
    assertThat(codes(run(PLAIN.replace("quench", "volume"), COUNTER)))
        .containsExactly("unread-columns");
  }

  /** A count of 100 min at 5 cpm scatters by 0.22 cpm, and a whole number hides that. */
  @ParameterizedTest
  @CsvSource({"5, 20", "5.0, 20.0"})
  void wholeRatesGetARowForTheirRounding(String blank, String sample) {
    String rows = "1," + blank + ",100\n3," + sample + ",100\n";
    Evaluation evaluation =
        run(
            "vial,cpm,time (min)\n" + rows.repeat(3),
            "blank: 1",
            "efficiency: {value: 0.3, u: 0.01}");
    assertThat(codes(evaluation)).containsExactly("rounded-rates");
    assertThat(evaluation.result("vial-3").budget().row("δr(1)").standardUncertainty())
        .isCloseTo(0.5 / Math.sqrt(3), within(1e-12));
  }

  @Test
  void theRecordOfManyVialsGrowsWithTheirNumber() {
    String rows =
        IntStream.rangeClosed(4, 400)
            .mapToObj(i -> i + "," + (600 + i) + ",100,290,25\n")
            .collect(Collectors.joining());
    Evaluation evaluation = run(PLAIN + rows, COUNTER);
    assertThat(evaluation.results()).hasSize(398).allMatch(v -> v.budget().rows().size() == 3);
    assertThat(evaluation.correlations()).isEqualTo(List.of());
  }

  @Test
  void aCountThatIsListedTwiceIsWarnedOf() {
    String twice = HIDEX + HIDEX.substring(HIDEX.lastIndexOf("Sample start"));
    assertThat(codes(run(twice, COUNTER))).containsExactly("listed-twice");
  }

  @Test
  void secondsTypedAsMinutesShowInTheClockTimes() {
    String table =
        """
        vial,counts,time (min),efficiency,date
        1,600,600,0.3,2024-03-01 08:00
        2,900,600,0.3,2024-03-01 08:11
        3,950,600,0.3,2024-03-01 08:22
        """;
    assertThat(codes(run(table, COUNTER))).containsExactly("counts-overlap");
    assertThat(codes(run(table.replace("(min)", "(s)"), COUNTER))).isEmpty();
    assertThat(codes(run(table.replaceAll("08:..", "08:00"), COUNTER))).isEmpty();
    assertThat(codes(run(table.replaceAll(" 08:..", ""), COUNTER))).isEmpty();
    String sideBySide = table.replace("08:11", "08:01").replace("08:22", "08:02");
    assertThat(codes(run(sideBySide, COUNTER))).isEmpty();
    String twentyCycles = table.replace("08:11", "08:31").replace("08:22", "09:02");
    assertThat(codes(run(twentyCycles, COUNTER))).isEmpty();
  }

  /** P-32 loses 4.7 % in a day. */
  @Test
  void repeatsOfAShortLivedNuclideNeedAReferenceDate() {
    String table =
        """
        vial,counts,time (min),efficiency,date
        Blank,500,100,0.9,2025-06-10 08:00
        2,9500,100,0.9,2025-06-10 10:00
        2,9075,100,0.9,2025-06-11 10:00
        """;
    String lines = "nuclide: P-32\nblank: blank\ncounter-efficiency: {u: 2 %}";
    assertThat(codes(run(table, lines))).containsExactly("decay-between-repeats");
    assertThat(codes(run(table, lines, "reference-date: 2025-06-10 08:00"))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"260, 0.24, false", "260, 0.024, true", "26000, 0.24, true", "0.26, 0.24, true"})
  void aStandardWithASlippedDecimalMarkIsWarnedOf(double quench, double part, boolean warned) {
    String points =
        "[[40, 0.03], [100, 0.12], [" + quench + ", " + part + "], [350, 0.29], [900, 0.5]]";
    assertThat(
            codes(run(PLAIN, "blank: 1", "quench-curve: {points: " + points + "}"))
                .contains("odd-standard"))
        .isEqualTo(warned);
  }
}
