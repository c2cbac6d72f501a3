package org.radbudget.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NearestTest {
  private static final List<String> KEYS = List.of("value", "half-width", "distribution", "u", "k");

  @ParameterizedTest
  @CsvSource({"vaule,value", "Half_Width,half-width", "dist,distribution", "colour,", "x,"})
  void suggestsOnlyWhatIsNear(String typed, String meant) {
    assertThat(Nearest.to(typed, KEYS)).isEqualTo(Optional.ofNullable(meant));
  }
}
