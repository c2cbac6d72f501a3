package org.radbudget.nuclides;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class NuclideNamesTest {
  @Test
  void everyUsualSpellingGivesOneName() {
    Map.of(
            "Cs-137",
            List.of(
                "Cs-137",
                "137Cs",
                "cs137",
                "¹³⁷Cs",
                " CS 137 ",
                "Cs_137",
                "137-Cs",
                "Cs–137",
                "Ｃｓ－１３７",
                "caesium-137",
                "Cesium 137",
                "セシウム137",
                "铯-137"),
            "Ag-110m",
            List.of("Ag110m", "110mAg", "¹¹⁰ᵐAg", "AG-110M"),
            "Mn-54",
            List.of("54Mn", "54mn"),
            "Mo-99",
            List.of("99MO"),
            "In-113m",
            List.of("113mIn"),
            "H-3",
            List.of("3H", "Tritium", "トリチウム"))
        .forEach(
            (name, spellings) ->
                spellings.forEach(
                    text -> assertEquals(Optional.of(name), NuclideNames.parse(text), text)));
  }

  @Test
  void whatIsNoNuclideIsNotGuessed() {
    for (String text :
        List.of(
            "",
            "Cs",
            "137",
            "Xx-137",
            "Cs-1370",
            "Cs-13",
            "C-137",
            "Cs-137x",
            "Cs-134+Cs-137",
            "137m")) {
      assertEquals(Optional.empty(), NuclideNames.parse(text), text);
    }
  }
}
