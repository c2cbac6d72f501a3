package org.radbudget.gamma;

import static org.radbudget.gamma.Texts.own;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.radbudget.api.Field;
import org.radbudget.api.Model;
import org.radbudget.api.Quantity;
import org.radbudget.api.Refusal;
import org.radbudget.api.Values;
import org.radbudget.nuclides.Nuclide;

/** The certified sources of a case, and the two ways to calibrate with them. */
public final class Standards {
  /** The field {@code standard}: one source or a list of them. */
  public static final Field<List<Values>> FIELD =
      own(
          Field.table(
                  "standard",
                  Count.fields(
                      Source.REFERENCE_DATE,
                      Source.ACTIVITIES,
                      Source.MASS,
                      Source.LINES,
                      FillHeights.HEIGHT,
                      Source.FILL_HEIGHT,
                      Source.SELF_ABSORPTION.field(),
                      Source.SUMMING.field()))
              .inGroup(Texts.CALIBRATION));

  private static final String CORRELATED = "correlated";

  /** Whether the certified activities share a part of their uncertainty. */
  public static final Field<String> CERTIFICATES =
      own(Field.choice("certificates", CORRELATED, "independent").orElse(CORRELATED));

  /** No curve can be fitted to fewer. */
  private static final int FEWEST_POINTS = 3;

  private record Activity(Source source, Quantity input, double relative) {}

  private final Values in;
  private final Model model;
  private final List<Values> rows;
  private final List<Source> sources = new ArrayList<>();

  /** Reads the sources. The case holds {@link #FIELD}, {@link #CERTIFICATES} and a sample. */
  public Standards(Spectrometer spectrometer) {
    this(spectrometer, spectrometer.values());
  }

  private Standards(Spectrometer spectrometer, Values in) {
    this.in = in;
    model = spectrometer.model();
    rows = in.get(FIELD);
    for (Values row : rows) {
      String suffix = rows.size() == 1 ? "" : " #" + (sources.size() + 1);
      sources.add(new Source(spectrometer, row, suffix));
    }
    if (in.get(CERTIFICATES).equals(CORRELATED)) {
      correlate();
    }
  }

  /** The response by a curve through the sources' lines, set by {@link EfficiencyCurve#FIELD}. */
  public Response efficiencyCurve() {
    return atSampleHeight(this::curveThrough);
  }

  /**
   * One curve through all sources, for a method that has no {@link Sample}.
   *
   * @param holder holds {@link #FIELD}, {@link #CERTIFICATES} and {@link EfficiencyCurve#FIELD}
   */
  public static EfficiencyCurve curve(Spectrometer spectrometer, Values holder) {
    Standards standards = new Standards(spectrometer, holder);
    return standards.curveThrough(standards.sources, "");
  }

  private EfficiencyCurve curveThrough(List<Source> level, String suffix) {
    List<EfficiencyCurve.Point> points = new ArrayList<>();
    for (Source source : level) {
      points.addAll(CalibrationLines.points(source, model));
    }
    if (points.size() < FEWEST_POINTS) {
      for (Source source : level) {
        if (!source.absent().isEmpty()) {
          throw source.count.refusal(Texts.text("standard.no-line", source.absent()));
        }
      }
    }
    return new EfficiencyCurve(in, model, points, Texts.CALIBRATION, suffix);
  }

  /** The response of each line by the same line of the sources. */
  public Response sameNuclide() {
    for (Source source : sources) {
      List<String> absent = source.absent();
      if (!absent.isEmpty()) {
        model.warn(Texts.text("standard.absent", source.count.title, absent));
      }
    }
    return atSampleHeight((level, suffix) -> new SameNuclide(model, level));
  }

  private Response atSampleHeight(BiFunction<List<Source>, String, Response> calibrate) {
    return FillHeights.of(
        model,
        in.get(Sample.FIELD),
        rows,
        (ofHeight, suffix) -> {
          List<Source> level = new ArrayList<>();
          for (Source source : sources) {
            if (ofHeight.contains(source.values)) {
              level.add(source);
            }
          }
          return calibrate.apply(level, suffix);
        });
  }

  /**
   * A certificate does not say what its activities have in common, so the most is assumed: the
   * smallest relative uncertainty in a source, and between sources the smallest of all. A
   * coefficient of 1 would be wrong for unequal uncertainties: a fit would then read the common
   * error off the differences between nuclides, and claim to beat the certificate.
   */
  private void correlate() {
    List<Activity> all = new ArrayList<>();
    for (Source source : sources) {
      for (Nuclide nuclide : source.nuclides) {
        Quantity input = source.certified(nuclide).orElseThrow();
        if (input.standardUncertainty() > 0) {
          all.add(new Activity(source, input, input.standardUncertainty() / input.value()));
        }
      }
    }
    for (int i = 0; i < all.size(); i++) {
      Activity a = all.get(i);
      for (Activity b : all.subList(0, i)) {
        double common = Double.POSITIVE_INFINITY;
        for (Activity any : all) {
          if (!a.source().equals(b.source()) || any.source().equals(a.source())) {
            common = Math.min(common, any.relative());
          }
        }
        try {
          model.correlate(
              a.input(), b.input(), Math.min(1, common * common / (a.relative() * b.relative())));
        } catch (Refusal e) {
          throw a.source()
              .values
              .refusal(Source.ACTIVITIES, Texts.text("standard.one-row", e.reason()));
        }
      }
    }
  }
}
