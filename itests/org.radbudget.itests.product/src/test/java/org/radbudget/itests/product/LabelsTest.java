package org.radbudget.itests.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every set of labels in the product has all four languages, with the same keys and arguments. */
class LabelsTest {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\d+}");

  /** How a text names a field: its label in quotation marks, and then its key in brackets. */
  private static final Pattern FIELD =
      Pattern.compile("[\"「“]([^\"「」“”]+)[\"」”] ?[(（]([a-z][a-z0-9.-]*)[)）]");

  static List<Path> folders() throws IOException {
    List<Path> folders = new ArrayList<>();
    for (Path source : Sources.all()) {
      try (Stream<Path> files = Files.walk(source)) {
        files
            .filter(file -> file.getFileName().toString().matches("labels(_\\w+)?\\.properties"))
            .map(file -> Lab.ROOT.relativize(file.getParent()))
            .distinct()
            .forEach(folders::add);
      }
    }
    return folders;
  }

  @ParameterizedTest
  @MethodSource("folders")
  void theTranslationsMatchTheEnglish(Path folder) throws IOException {
    Map<String, List<String>> english = placeholders(folder, "");
    List<String> faults = new ArrayList<>();
    for (String language : List.of("_ja", "_zh_CN", "_zh_TW")) {
      Map<String, List<String>> translated = placeholders(folder, language);
      Stream.concat(english.keySet().stream(), translated.keySet().stream())
          .distinct()
          .filter(key -> !english.containsKey(key) || !english.get(key).equals(translated.get(key)))
          .forEach(
              key ->
                  faults.add(
                      language
                          + " "
                          + key
                          + ": "
                          + translated.get(key)
                          + ", English "
                          + english.get(key)));
    }
    assertThat(faults).as("%s", folder).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "_ja", "_zh_CN", "_zh_TW"})
  void aTextThatNamesAFieldQuotesItsPresentLabel(String language) throws IOException {
    Set<String> fields = new HashSet<>();
    List<String> quoted = new ArrayList<>();
    for (Path folder : folders()) {
      texts(folder, language)
          .forEach(
              (key, text) -> {
                if (key.startsWith("field.")) {
                  fields.add(named(text, key));
                }
                FIELD
                    .matcher(text)
                    .results()
                    .forEach(m -> quoted.add(named(m.group(1), m.group(2))));
              });
    }
    assertThat(quoted).isNotEmpty().filteredOn(field -> !fields.contains(field)).isEmpty();
  }

  private static String named(String label, String path) {
    return label + " (" + path.substring(path.lastIndexOf('.') + 1) + ")";
  }

  private static Map<String, List<String>> placeholders(Path folder, String language)
      throws IOException {
    Map<String, List<String>> found = new TreeMap<>();
    texts(folder, language)
        .forEach(
            (key, text) ->
                found.put(
                    key,
                    PLACEHOLDER
                        .matcher(text)
                        .results()
                        .map(MatchResult::group)
                        .distinct()
                        .sorted()
                        .toList()));
    return found;
  }

  private static Map<String, String> texts(Path folder, String language) throws IOException {
    Path file = Lab.ROOT.resolve(folder).resolve("labels" + language + ".properties");
    Map<String, String> found = new TreeMap<>();
    Properties texts =
        new Properties() {
          @Override
          public Object put(Object key, Object text) {
            assertThat(found.put((String) key, (String) text))
                .as("%s repeats %s", file, key)
                .isNull();
            return null;
          }
        };
    try (Reader reader = Files.newBufferedReader(file)) {
      texts.load(reader);
    }
    return found;
  }
}
