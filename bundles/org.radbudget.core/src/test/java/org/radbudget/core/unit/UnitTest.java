package org.radbudget.core.unit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.radbudget.api.Refusal;

/** Factors are those of the SI Brochure, 9th edition, and the definitions of the older units. */
class UnitTest {
  @ParameterizedTest
  @CsvSource({
    "Ci, GBq, 37",
    "cpm, s⁻¹, 0.016666666666666666",
    "uSv/h, mSv/d, 0.024",
    "μSv/h, µSv h-1, 1",
    "hPa, mbar, 1",
    "R, C/kg, 2.58e-4",
    "rem, mSv, 10",
    "Bq/cm2, Bq/m^2, 1e4",
    "g/cm³, kg/L, 1",
    "a, d, 365.2422",
    "keV, MeV, 1e-3",
    "J/(kg·K), Gy/K, 1",
    "1/min, /h, 60",
    "%, '', 0.01",
    "BQ/KG, Bq/g, 1e-3",
    "㎏, g, 1000",
    "℃, K, 274.15",
    "°, rad, 0.017453292519943295"
  })
  void converts(String from, String to, double one) {
    assertThat(Unit.parse(from).convertsTo(Unit.parse(to))).isTrue();
    assertThat(Unit.parse(from).convert(1, Unit.parse(to))).isCloseTo(one, withinPercentage(1e-10));
  }

  @ParameterizedTest
  @CsvSource({
    "t, kg, 1000",
    "cc, m3, 1e-6",
    "dps, dpm, 60",
    "kcps, Hz, 1000",
    "atm, Torr, 760",
    "mmHg, Pa, 133.322387415",
    "eV, J, 1.602176634e-19",
    "kN, kg m s-2, 1000",
    "W, J/s, 1",
    "nC, pA s, 1000",
    "mV, W/A, 1e-3",
    "pF, C/V, 1e-12",
    "Mohm, V/A, 1e6",
    "S, A/V, 1",
    "H, V s/A, 1",
    "T, V s/m2, 1",
    "mmol, mol, 1e-3",
    "‰, ppm, 1000",
    "ppb, '', 1e-9",
    "sr, counts, 1",
    "digit, div, 1",
    "µGy, J/kg, 1e-6",
    "fA, aA, 1000",
    "PBq, TBq, 1000",
    "dL, cL, 10"
  })
  void everyOtherSymbolHasItsDefinition(String from, String to, double one) {
    converts(from, to, one);
  }

  @Test
  void aGrayIsNoSievert() {
    assertThat(Unit.parse("Gy").convertsTo(Unit.parse("Sv"))).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"mbq", "MSV", "furlong", "J/kg K", "m^", "(m", "m)", "10 m", "/", "m^999"})
  void refusesWhatItCannotBeSureOf(String text) {
    assertThatThrownBy(() -> Unit.parse(text)).isInstanceOf(Refusal.class);
  }

  @ParameterizedTest
  @CsvSource({
    "Bq, kg, -1, Bq/kg",
    "uSv/h/mV, V, 1, µSv/h",
    "g, kg, -1, ''",
    "'', s, -1, s⁻¹",
    "%, cm, 2, cm²",
    "J/kg, °C, -1, J/(kg·K)"
  })
  void productsAreShownSimply(String a, String b, double exponent, String shown) {
    assertThat(Unit.parse(a).times(Unit.parse(b), exponent)).hasToString(shown);
    assertThat(Unit.parse(shown)).hasToString(shown);
  }
}
