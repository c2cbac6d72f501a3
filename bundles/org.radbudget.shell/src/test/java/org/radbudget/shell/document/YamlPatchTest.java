package org.radbudget.shell.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.radbudget.core.document.CaseFile;
import org.radbudget.core.document.Node;

class YamlPatchTest {
  private static final String TEXT =
      """
      # top 𠮷
      format: 1
      title: >  # folded
        a long # title
      sample:   # weighed twice
        mass: {value: 1500 g, U: 0.24 g, k: 2}  # balance 3
        # about the height
        height: 5 cm
        unknown:
      points:
      - distance: 1 m  # near
        reading: [1, 2, 3]
      # between
      - {distance: 2 m}
      - - a
        - 'b # c'
      shared: &s {u: 1 %}
      again: *s
      spread: [  # open
        1,  # one
        2]
      # end
      """;
  private static final List<String> AWKWARD =
      List.of(
          "",
          "1,5",
          "a: b",
          "# no",
          "x #y",
          "- z",
          "null",
          "~",
          "?",
          "[",
          "\"q\" \\",
          "二\n行",
          "%",
          "*s",
          "H*(10)",
          "-1 g",
          "tab\t.",
          "\u0085",
          "C:\\a b",
          "---",
          "'");

  @Test
  void aChangedValueLeavesAllElseAsItWas() {
    assertThat(with(TEXT, "sample.mass.U", "0.3 g")).isEqualTo(TEXT.replace("0.24 g", "0.3 g"));
    assertThat(with(TEXT, "points.1.distance", "3 m")).isEqualTo(TEXT.replace("1 m", "3 m"));
    assertThat(with(TEXT, "sample.unknown", "x")).isEqualTo(TEXT.replace("unknown:", "unknown: x"));
  }

  @Test
  void aNewKeyGoesToTheEndOfItsGroup() {
    assertThat(with(TEXT, "sample.date", "2020-11-01"))
        .isEqualTo(TEXT.replace("unknown:\n", "unknown:\n  date: 2020-11-01\n"));
    assertThat(with(TEXT, "sample.mass.dof", "9"))
        .isEqualTo(TEXT.replace("k: 2}", "k: 2, dof: 9}"));
  }

  @Test
  void theCommentsOfWhatIsRemovedStay() {
    assertThat(with(TEXT, "sample", "''"))
        .contains("# weighed twice\n# balance 3\n# about the height\nsample:\npoints:");
  }

  @Test
  void anAliasKeepsItsValueWhenItsAnchorIsEdited() {
    assertThat(with(TEXT, "shared.u", "2 %")).contains("shared: &s {u: 2 %}\nagain: {u: 1 %}\n");
  }

  @Test
  void jsonStaysJson() {
    assertThat(with("{\"format\": 1,\n \"a\": \"x\"}", "b", "{value: 2 g, k: 2}"))
        .isEqualTo("{\"format\": 1,\n \"a\": \"x\", \"b\": {\"value\": \"2 g\", \"k\": 2}}");
  }

  @Test
  void aFileThatOnlyTheCoreCanReadKeepsItsComments() {
    assertThat(with("format： 1\nmethod: m # why\n", "a", "1"))
        .contains("format: 1\n", "# why", "a: 1\n");
  }

  /** The core's own reader judges each outcome. */
  @Test
  void anySeriesOfEditsReadsBackAndKeepsEveryComment() {
    List<String> comments =
        List.of(
            "top 𠮷",
            "folded",
            "weighed twice",
            "balance 3",
            "about the height",
            "near",
            "between",
            "open",
            "one",
            "end");
    Random random = new Random(5);
    for (int run = 0; run < 150; run++) {
      String text = TEXT;
      for (int step = 0; step < 12; step++) {
        Node.Mapping wanted = (Node.Mapping) mutate(parse(text).root(), random, 0);
        String before = text;
        text = YamlPatch.apply(text, wanted);
        assertThat(Nodes.same(parse(text).root(), wanted))
            .as("%s\nbecame\n%s", before, text)
            .isTrue();
        for (String comment : comments) {
          assertThat(text).as("%s\nbecame", before).containsPattern("(?m)# " + comment + "$");
        }
        assertThat(text).as("patched, not written afresh, from\n%s", before).endsWith("# end\n");
      }
    }
  }

  private static Node mutate(Node node, Random random, int depth) {
    int action = random.nextInt(6);
    if (node instanceof Node.Mapping map
        && !map.entries().isEmpty()
        && (depth == 0 || action > 0)) {
      Map<String, Node> entries = Nodes.entries(node);
      String key = List.copyOf(entries.keySet()).get(random.nextInt(entries.size()));
      if (action == 1 && entries.size() > 1) {
        entries.remove(key);
      } else if (action == 2) {
        entries.put("k" + AWKWARD.get(random.nextInt(AWKWARD.size())), any(random, depth));
      } else {
        entries.put(key, mutate(entries.get(key), random, depth + 1));
      }
      return Nodes.mapping(entries);
    }
    if (node instanceof Node.Sequence list && !list.items().isEmpty() && action > 0) {
      List<Node> items = Nodes.items(node);
      int index = random.nextInt(items.size());
      if (action == 1) {
        items.remove(index);
      } else if (action == 2) {
        items.add(random.nextInt(items.size() + 1), any(random, depth));
      } else {
        items.set(index, mutate(items.get(index), random, depth + 1));
      }
      return Nodes.sequence(items);
    }
    return any(random, depth);
  }

  private static Node any(Random random, int depth) {
    return switch (depth > 3 ? 0 : random.nextInt(4)) {
      case 2 -> Nodes.sequence(List.of(any(random, depth + 1), any(random, depth + 1)));
      case 3 ->
          Nodes.mapping(
              new TreeMap<>(Map.of("p", any(random, depth + 1), "q", any(random, depth + 1))));
      default -> Nodes.scalar(AWKWARD.get(random.nextInt(AWKWARD.size())));
    };
  }

  private static String with(String text, String path, String yaml) {
    return YamlPatch.apply(text, parse(text).with(path, CaseFile.parseValue(yaml)).root());
  }

  private static CaseFile parse(String text) {
    return CaseFile.parse(text, "case", Path.of(""));
  }
}
