package org.radbudget.core.unit;

import java.util.List;
import java.util.Map;
import javax.measure.MetricPrefix;
import javax.measure.Unit;
import tech.units.indriya.AbstractUnit;
import tech.units.indriya.function.Calculus;
import tech.units.indriya.function.DefaultNumberSystem;
import tech.units.indriya.unit.BaseUnit;
import tech.units.indriya.unit.UnitDimension;
import tech.units.indriya.unit.Units;

/**
 * The size and dimension of each unit symbol, from Indriya, which no other class uses. Units
 * outside the SI are defined by their conventional values (NIST SP 811, appendix B).
 */
final class Definitions {
  static {
    // Otherwise Indriya asks the context class loader for this, which fails inside a framework.
    Calculus.setCurrentNumberSystem(new DefaultNumberSystem());
  }

  /** In the SI the sievert has the gray's dimension. Here taking one for the other is an error. */
  private static final Unit<?> SIEVERT = new BaseUnit<>("Sv", UnitDimension.parse('H'));

  private static final List<javax.measure.Dimension> BASES =
      List.of(
          UnitDimension.LENGTH,
          UnitDimension.MASS,
          UnitDimension.TIME,
          UnitDimension.ELECTRIC_CURRENT,
          UnitDimension.TEMPERATURE,
          UnitDimension.AMOUNT_OF_SUBSTANCE,
          SIEVERT.getDimension());

  private Definitions() {}

  /**
   * A symbol in its standard spelling, with an SI prefix or none. Indriya's caches need the lock.
   */
  static synchronized Symbols.Symbol of(String prefix, String symbol) {
    Unit<?> unit = unit(symbol);
    for (MetricPrefix candidate : MetricPrefix.values()) {
      if (candidate.getSymbol().replace('\u03BC', 'µ').equals(prefix)) {
        unit = unit.prefix(candidate);
      }
    }
    return new Symbols.Symbol(prefix + symbol, size(unit), dimension(unit.getDimension()));
  }

  private static <Q extends javax.measure.Quantity<Q>> double size(Unit<Q> unit) {
    return unit.getConverterTo(unit.getSystemUnit()).convert(1.0);
  }

  private static Dimension dimension(javax.measure.Dimension dimension) {
    Map<? extends javax.measure.Dimension, Integer> product = dimension.getBaseDimensions();
    int[] powers = new int[BASES.size()];
    for (int i = 0; i < powers.length; i++) {
      javax.measure.Dimension base = BASES.get(i);
      powers[i] = product != null ? product.getOrDefault(base, 0) : dimension.equals(base) ? 1 : 0;
    }
    return Dimension.of(powers);
  }

  /** The degree Celsius is here a difference; its zero is the business of {@code Unit}. */
  private static Unit<?> unit(String symbol) {
    return switch (symbol) {
      case "m" -> Units.METRE;
      case "g" -> Units.GRAM;
      case "t" -> Units.KILOGRAM.multiply(1000);
      case "s" -> Units.SECOND;
      case "min" -> Units.MINUTE;
      case "h" -> Units.HOUR;
      case "d" -> Units.DAY;
      case "a" -> Units.DAY.multiply(365.2422);
      case "A" -> Units.AMPERE;
      case "K", Symbols.CELSIUS -> Units.KELVIN;
      case "mol" -> Units.MOLE;
      case "L" -> Units.LITRE;
      case "cc" -> Units.LITRE.divide(1000);
      case "Hz", "cps" -> Units.HERTZ;
      case "Bq", "dps" -> Units.BECQUEREL;
      case "cpm", "dpm" -> Units.HERTZ.divide(60);
      case "Ci" -> Units.BECQUEREL.multiply(3.7e10);
      case "Gy" -> Units.GRAY;
      case "Sv" -> SIEVERT;
      case "rem" -> SIEVERT.divide(100);
      case "R" -> Units.COULOMB.divide(Units.KILOGRAM).multiply(2.58e-4);
      case "N" -> Units.NEWTON;
      case "Pa" -> Units.PASCAL;
      case "bar" -> Units.PASCAL.multiply(100_000);
      case "atm" -> Units.PASCAL.multiply(101_325);
      case "Torr" -> Units.PASCAL.multiply(101_325).divide(760);
      case "mmHg" -> Units.PASCAL.multiply(133.322387415);
      case "J" -> Units.JOULE;
      case "eV" -> Units.JOULE.multiply(1.602176634e-19);
      case "W" -> Units.WATT;
      case "C" -> Units.COULOMB;
      case "V" -> Units.VOLT;
      case "F" -> Units.FARAD;
      case "Ω" -> Units.OHM;
      case "S" -> Units.SIEMENS;
      case "H" -> Units.HENRY;
      case "T" -> Units.TESLA;
      case "°" -> AbstractUnit.ONE.multiply(Math.PI / 180);
      case "%" -> Units.PERCENT;
      case "‰" -> AbstractUnit.ONE.divide(1000);
      case "ppm" -> AbstractUnit.ONE.divide(1_000_000);
      case "ppb" -> AbstractUnit.ONE.divide(1_000_000_000);
      case "rad", "sr", "counts", "digits", "div" -> AbstractUnit.ONE;
      default -> throw new IllegalArgumentException(symbol + " has a spelling but no definition");
    };
  }
}
