package org.radbudget.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.radbudget.api.Refusal;

class ArgumentsTest {
  private static Arguments parse(String line) {
    return new Arguments(line.isEmpty() ? List.of() : List.of(line.split(" ")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "run a.yaml -o b.pdf --monte-carlo=1e6 --seed -3",
        "--seed=-3 --output b.pdf run --monte-carlo 1e6 a.yaml",
        "run --monte-carlo=1e6 --output=b.pdf --seed -3 -- a.yaml"
      })
  void optionsMayStandAnywhereInEitherForm(String line) {
    Arguments arguments = parse(line);
    assertThat(arguments.command()).isEqualTo(Command.RUN);
    assertThat(arguments.operands()).containsExactly("a.yaml");
    assertThat(arguments.value(Option.OUTPUT)).isEqualTo("b.pdf");
    assertThat(WholeNumbers.parse(arguments.value(Option.MONTE_CARLO))).hasValue(1_000_000);
    assertThat(WholeNumbers.parse(arguments.value(Option.SEED))).hasValue(-3);
  }

  @Test
  void monteCarloDoesNotSwallowTheCase() {
    Arguments arguments = parse("run --monte-carlo a.yaml");
    assertThat(arguments.operands()).containsExactly("a.yaml");
    assertThat(arguments.has(Option.MONTE_CARLO)).isTrue();
  }

  @Test
  void noCommandMeansTheDesktop() {
    assertThat(parse("").command()).isEqualTo(Command.DESKTOP);
    assertThat(parse("--lang ja").command()).isEqualTo(Command.DESKTOP);
  }

  @Test
  void helpIsAboutWhatWasNamed() {
    assertThat(parse("help plugin new").helpTopics()).containsExactly(Command.PLUGIN_NEW);
    assertThat(parse("plugin -h").helpTopics()).hasSize(4);
    assertThat(parse("--help").helpTopics()).containsExactly(Command.values());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rnu a.yaml                     | Did you mean 'run'?
          plugin instal x                | Did you mean 'plugin install'?
          plugin                         | plugin list
          a.yaml                         | radbudget run a.yaml
          run                            | Usage: radbudget run CASE
          run my case.yaml               | quotes
          run a.yaml --fromat json       | Did you mean '--format'?
          run a.yaml --trust             | no option --trust
          --seed 1                       | no option --seed
          run a.yaml -o                  | -o lacks its value
          run a.yaml -o --seed 1         | -o lacks its value
          run a.yaml --monte-carlo=      | lacks its value
          run a.yaml --seed 1 --seed 2   | twice
          plugin install a --trust=false | takes no value
          """)
  void aMistakeSaysWhatToWrite(String line, String message) {
    assertThatThrownBy(() -> parse(line).command())
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "1.5", "1,000", "many", "1e99", "1e999999999", "1e-999999999"})
  void onlyWholeNumbersAreTaken(String text) {
    assertThat(WholeNumbers.parse(text)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "en-GB,en",
    "JA,ja",
    "ja_JP.UTF-8,ja",
    "zh,zh-CN",
    "zh_tw,zh-TW",
    "zh-Hant,zh-TW",
    "zh-HK,zh-TW"
  })
  void languagesAreTakenAsPeopleWriteThem(String name, String tag) {
    assertThat(Languages.parse(name).toLanguageTag()).isEqualTo(tag);
  }

  @Test
  void anotherLanguageIsRefusedIfAskedForAndEnglishIfItIsTheSystems() {
    assertThatThrownBy(() -> Languages.parse("de")).hasMessageContaining("zh-TW");
    assertThat(Languages.nearest(Locale.GERMANY)).isEqualTo(Locale.ENGLISH);
  }
}
