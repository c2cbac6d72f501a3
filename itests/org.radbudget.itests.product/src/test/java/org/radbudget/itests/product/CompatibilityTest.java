package org.radbudget.itests.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.radbudget.itests.product.Lab.Outcome;

/**
 * A case and its result of every method, as release 1.0.0 wrote them, must go on working. They
 * guard against change, not error; the reference cases do that. {@code cnf/freeze-format-1} made
 * them, and after a release they are never made again.
 */
class CompatibilityTest extends LabTest {
  private static final Path FROZEN =
      Lab.ROOT.resolve("itests/org.radbudget.itests.product/src/test/resources/format-1/cases");

  private static final Pattern BUILD =
      Pattern.compile("\"version\": \"[^\"]*\",\\s+\"sha256\": \"[^\"]*\"");
  private static final Pattern KEY = Pattern.compile("(?m)^ *\"[^\"]+\":");
  private static final Pattern STATEMENT = Pattern.compile("\"statement\": .*");

  @Test
  void everyFrozenCaseGivesItsFrozenResult() throws IOException {
    for (String id : FeatureTest.methods()) {
      String frozen = Files.readString(FROZEN.resolve(id + ".json"));
      Outcome now = lab.run("run", FROZEN.resolve(id + ".yaml").toString(), "--format", "json");
      assertThat(now.code()).as(now.err()).isZero();
      assertThat(all(STATEMENT, now.out())).as(id).isNotEmpty().isEqualTo(all(STATEMENT, frozen));
      assertThat(all(KEY, now.out())).as(id).containsAll(all(KEY, frozen));

      // The method's version and digest may move on. Every number must stay.
      String asThisBuild = BUILD.matcher(frozen).replaceFirst(all(BUILD, now.out()).get(0));
      Outcome recheck =
          lab.run(
              "recheck",
              Files.writeString(lab.folder.resolve(id + ".json"), asThisBuild).toString());
      assertThat(recheck.code()).as(recheck.out() + recheck.err()).isZero();
    }
  }

  private static List<String> all(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(MatchResult::group).toList();
  }
}
