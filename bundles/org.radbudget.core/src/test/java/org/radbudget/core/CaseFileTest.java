package org.radbudget.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.radbudget.api.Field;
import org.radbudget.api.Quantity;
import org.radbudget.api.Refusal;
import org.radbudget.api.Values;
import org.radbudget.core.document.CaseFile;
import org.radbudget.core.document.Node;
import org.radbudget.core.result.Evaluation;
import org.radbudget.core.result.InputFile;
import org.radbudget.core.result.Measurand;

class CaseFileTest {
  private static final Field<Quantity> DISTANCE = Field.quantity("distance", "m").positive();
  private static final Field<Quantity> SPARE = Field.factor("spare").optional();
  private static final Field<List<Values>> POINTS = Field.table("points", DISTANCE, SPARE);

  @TempDir Path folder;

  private static Evaluation sumOfDistances(CaseFile file) {
    return Bench.evaluate(
        List.of(POINTS),
        (in, model) ->
            model.result(
                "sum",
                in.get(POINTS).stream()
                    .map(row -> row.get(DISTANCE))
                    .reduce(Quantity::plus)
                    .orElseThrow(),
                "m"),
        file);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      title: a;title: b                            | case.yaml:4: title: The key "title" is already given on line 3
      title: a;Title: b                            | already given on line 3
      titel: a                                     | case.yaml:3: titel: The key "titel" is unknown here. Did you mean "title"
      points:;  - distance: 1 m;  - distance: -1 m | case.yaml:5: points.2.distance: This must be above zero
      points: {distance: 1}                        | needs a unit
      points: {distance: 1 s}                      | does not fit
      points: []                                   | at least one
      points: {distance: {value: 1,5 m}}           | cuts "1,5 m" in two
      points: {distance: {readings: [1,5, 2,5]}}   | decimal comma
      points: {distance: {readings: [1,5,2,5]}}    | decimal comma
      points: {distance: {readings: [1.5, 2,5]}}   | decimal comma
      points:;  distance: 1,234 m                  | 1,234
      points: [                                    | not valid YAML
      title: *a                                    | anchor
      title: a;---;title: b                        | second document
      """)
  void refusalsNameThePlaceAndCause(String lines, String message) {
    assertThatThrownBy(() -> sumOfDistances(Bench.file(lines.split(";", -1))))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "points: [{distance: 1 m}, {distance: 150 cm}]",
        "POINTS:\r\n\r\n  - Distance: 2,5 m\r\n  -\r\n",
        "points：\n\u3000distance：２．５\u3000ｍ",
        "points: {distance: {readings: [2.4,2.6], unit: m}}",
        "points: {distance: {readings: [2,3], unit: m}}\nconventions: {decimal-mark: point}",
        "points: [&a {distance: 1.25 m}, *a]"
      })
  void readsWhatPeopleType(String text) {
    assertThat(sumOfDistances(Bench.file(text)).result("sum").value())
        .isCloseTo(2.5, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "Shift_JIS"})
  void readsTheUsualEncodings(String encoding) throws IOException {
    Path file = folder.resolve("case.yaml");
    Files.writeString(
        file,
        "format: 1\nmethod: Test\ntitle: これは距離の測定です\npoints: {distance: 1 m}\n",
        Charset.forName(encoding));
    assertThat(sumOfDistances(CaseFile.read(file)).title()).isEqualTo("これは距離の測定です");
  }

  @Test
  void takesRowsAndReadingsFromTables() throws IOException {
    Files.writeString(
        folder.resolve("rows.csv"), "Bench survey\n\nDistance (cm);Spare\n100,5;\n149,5;\n");
    Evaluation rows =
        sumOfDistances(
            Bench.file(folder, "points: {from-file: rows.csv, each: {distance: {u: 0.125 cm}}}"));
    assertThat(rows.result("sum").value()).isCloseTo(2.5, within(1e-12));
    assertThat(rows.result("sum").standardUncertainty())
        .isCloseTo(0.00125 * Math.sqrt(2), within(1e-12));
    assertThat(rows.files()).extracting(InputFile::path).containsExactly("rows.csv");
    Evaluation readings =
        sumOfDistances(
            Bench.file(
                folder, "points: {distance: {readings: {from-file: rows.csv, column: distance}}}"));
    assertThat(readings.result("sum").standardUncertainty()).isCloseTo(0.245, within(1e-12));
    Files.writeString(folder.resolve("bad.csv"), "distance\n1 m\n-2 m\n");
    assertThatThrownBy(() -> sumOfDistances(Bench.file(folder, "points: {from-file: bad.csv}")))
        .hasMessageStartingWith("bad.csv:3: points.2.distance");
  }

  @Test
  void anEntryThatTheMethodIgnoresIsWarnedOf() {
    assertThat(
            Bench.warnings(sumOfDistances(Bench.file("points: {distance: 1 m, spare: {u: 1 %}}"))))
        .contains("points.spare is entered but has no effect");
  }

  @Test
  void aPathReplacesOneValueAndNeverTakesUForu() {
    CaseFile file = Bench.file("y: x", "inputs: {x: {value: 1, u: 0.5}}");
    assertThat(
            Bench.ENGINE
                .evaluate(file.with("Inputs.x.Value", new Node.Scalar("7", 0)))
                .result("y")
                .statement())
        .hasToString("(7.0 ± 1.0) (k = 2)");
    assertThatThrownBy(
            () -> Bench.ENGINE.evaluate(file.with("inputs.x.U", new Node.Scalar("7", 0))))
        .hasMessageContaining("Keep one");
  }

  @Test
  void stopsAtAHundredUnknownKeysAndNamesTheFirst() {
    CaseFile file =
        Bench.file(IntStream.range(0, 500).mapToObj(i -> "k" + i + ": 1").toArray(String[]::new));
    assertThat(Bench.ENGINE.validate(file)).singleElement().asString().contains("case.yaml:3: k0");
  }

  @Test
  void refusesPastItsLimits() {
    StringBuilder bomb = new StringBuilder("a0: &a0 [x, x, x, x, x, x, x, x, x]\n");
    for (int i = 1; i < 12; i++) {
      bomb.append("a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ", ").repeat(9) + "]\n");
    }
    assertThatThrownBy(() -> Bench.file(bomb.toString())).hasMessageContaining("aliases expanded");
    assertThatThrownBy(() -> Bench.file("a: " + "[".repeat(100_000)))
        .hasMessageContaining("nested");
    assertThatThrownBy(() -> Bench.file("title: " + "x".repeat(CaseFile.MAX_BYTES)))
        .hasMessageContaining("2 MiB");
    assertThatThrownBy(() -> Bench.result("(".repeat(4000) + "1" + ")".repeat(4000), ""))
        .hasMessageContaining("nested");
    assertThatThrownBy(() -> Bench.result("1+".repeat(6000) + "1", ""))
        .hasMessageContaining("characters");
  }

  @Test
  void mutatedCasesGiveAResultOrARefusal() {
    String sample =
        """
        format: 1
        method: test
        y: (g/t - b)^2*exp(-ln(2)*d/T)/sqrt(m*m) + a*0/t/t/m
        inputs:
          g: {counts: 900, label: "Gross\\u00b5"}
          t: &time 5 min
          b: {value: 1 /s, pooled: [[1.1, 1.3], [0.9, 1.2]], n: 3}
          d: {value: 20 d, half-width: 1 h, distribution: curvilinear-trapezoid, inexact-by: 5 min}
          T: {value: 2.06 a, U: 0.2 %, p: 95 %, dof: 7, certificate: {id: 7, date: 2020-01-31}}
          m: {value: 0.5 kg·m2/m², components: [{u: 1 g}, {bias: 2 %}, {response: [1, 2, 3]}]}
          a: {value: 4, u-formula: sqrt(a)}
        second-order: true
        coverage: {p: 99 %}
        conformity: {upper: 9 Bq^2/kg, rule: four-way}
        extra-rows: [{label: x, u: 1 %}]
        """;
    assertThat(
            Bench.ENGINE.evaluate(CaseFile.parse(sample, "case.yaml", folder)).result("y").value())
        .isPositive();
    SplittableRandom random = new SplittableRandom(11);
    String alphabet = "{}[]:,-*&!|>#%'\"\\^()/.e0019 \n\t\0µ⁻😀";
    int results = 0;
    for (int round = 0; round < 6000; round++) {
      StringBuilder text =
          new StringBuilder(
              round % 10 == 0 ? sample.substring(0, random.nextInt(1, sample.length())) : sample);
      for (int edits = random.nextInt(1, 3); edits > 0 && text.length() > 0; edits--) {
        int at = random.nextInt(text.length());
        text.replace(
            at,
            at + random.nextInt(3),
            random.nextInt(4) == 0
                ? ""
                : String.valueOf(alphabet.charAt(random.nextInt(alphabet.length()))));
      }
      try {
        Measurand y =
            Bench.ENGINE.evaluate(CaseFile.parse(text.toString(), "case.yaml", folder)).result("y");
        assertThat(y.statement().toString()).as(text.toString()).doesNotContain("NaN");
        results++;
      } catch (Refusal refusal) {
        assertThat(refusal.getMessage()).startsWith("case.yaml");
      } catch (RuntimeException fault) {
        throw new AssertionError(text.toString(), fault);
      }
    }
    assertThat(results).isGreaterThan(100);
  }
}
