package org.radbudget.peaks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.radbudget.nuclides.Line;
import org.radbudget.peaks.calibration.Drift;
import org.radbudget.peaks.calibration.Scale;
import org.radbudget.peaks.calibration.ShapeCalibration;
import org.radbudget.peaks.channels.Channels;
import org.radbudget.peaks.channels.Jump;
import org.radbudget.peaks.fit.Multiplet;
import org.radbudget.peaks.fit.Shape;
import org.radbudget.peaks.identify.Catalogue;
import org.radbudget.peaks.identify.Emitter;
import org.radbudget.peaks.identify.Identification;
import org.radbudget.peaks.identify.Photon;
import org.radbudget.peaks.identify.Presence;
import org.radbudget.peaks.search.Candidates;
import org.radbudget.peaks.search.Cluster;
import org.radbudget.peaks.search.ClusterFit;
import org.radbudget.peaks.search.FoundPeak;
import org.radbudget.peaks.search.Peak;
import org.radbudget.peaks.search.PeakSearch;
import org.radbudget.peaks.search.Resolution;
import org.radbudget.peaks.search.Smear;
import org.radbudget.peaks.search.Twins;
import org.radbudget.spectrum.Spectrum;

/**
 * What a spectrum shows of itself: its calibration, its peaks and their nuclides. Immutable.
 *
 * <p>{@link PeakSearch} gives the rough width, and {@link ShapeCalibration} the shape. With that
 * shape the whole spectrum is searched and fitted. Then the peaks are identified, and their lines
 * refine the energy scale. If {@link Twins} finds them all doubled, that is done once more.
 */
public final class Survey {
  /** A spectrum with fewer cannot show a peak. */
  public static final int FEWEST_CHANNELS = 32;

  /** Wider than this many times the resolution, a bump is part of the continuum. */
  private static final double WIDEST = 2.5;

  /** From this significance up, the moments of a peak give its width to a few percent. */
  private static final double STRONG = 30;

  /** From this one up, they give it to about a tenth. */
  private static final double CLEAR = 10;

  /** One reading of a jump must name this many times the counts of the other, to be preferred. */
  private static final double CLEARLY_MORE = 1.02;

  private final List<Peak> peaks = new ArrayList<>();
  private final List<FittedStretch> fits = new ArrayList<>();
  private final List<Emitter> named;
  private final List<FoundPeak> found;
  private final Drift earlier;
  private final Scale scale;
  private final Identification identification;

  private Survey(
      Channels channels,
      List<FoundPeak> found,
      ShapeCalibration shape,
      List<Emitter> named,
      Drift earlier) {
    this.named = List.copyOf(named);
    this.found = found;
    this.earlier = earlier;
    double[] landmarks = Catalogue.landmarks(named);
    Scale rough = new Scale(channels, shape, Drift.NONE);
    for (FoundPeak peak : found) {
      double ratio = peak.fwhm() / rough.width(channels.energy(peak.channel()));
      if (ratio < WIDEST && ratio > 0.3) {
        peaks.add(Peak.of(peak));
      }
    }
    List<Drift.Mark> marks = marks(rough);
    double gain = Drift.bestGain(marks, landmarks);
    rough = new Scale(channels, shape, Drift.NONE.matching(marks, landmarks, gain));
    if (shape.isSharp()) {
      peaks.clear();
      fitAll(rough);
    }
    peaks.sort(Comparator.comparingDouble(peak -> peak.channel().value()));
    scale =
        shape.isSharp()
            ? new ScaleChoice(rough, peaks, marks(rough), named).best(landmarks, earlier)
            : rough;
    identification = new Identification(scale, shape.isSharp() ? peaks : List.of(), named);
  }

  /**
   * Surveys a spectrum by itself.
   *
   * @param spectrum has an energy calibration that rises
   * @return nothing if it has no peak that tells the width
   */
  public static Optional<Survey> of(Spectrum spectrum) {
    return of(spectrum, List.of(), null, Drift.NONE);
  }

  /**
   * Surveys a spectrum of a case.
   *
   * @param named the nuclides that the case says it holds
   * @param known the shape that the user stated, or that of another spectrum of the detector
   * @param earlier the drift of another spectrum with the same calibration, or {@link Drift#NONE}
   * @return nothing if the width of its peaks cannot be told
   */
  public static Optional<Survey> of(
      Spectrum spectrum, List<Emitter> named, @Nullable ShapeCalibration known, Drift earlier) {
    if (spectrum.channels() < FEWEST_CHANNELS) {
      return Optional.empty();
    }
    Channels channels = new Channels(spectrum);
    List<FoundPeak> found = PeakSearch.find(channels);
    Function<Channels, Optional<Survey>> survey =
        seen ->
            Optional.ofNullable(ShapeCalibration.of(seen, Resolution.of(seen, found), known))
                .map(shape -> new Survey(seen, found, shape, named, earlier));
    Optional<Survey> steady = survey.apply(channels);
    Jump jump =
        steady
            .filter(one -> one.scale.shape().isSharp())
            .map(one -> Twins.find(channels, one.peaks, one::labelsOf))
            .orElse(Jump.NONE);
    if (!jump.occurred()) {
      return steady;
    }
    Optional<Survey> late = survey.apply(new Channels(spectrum, jump));
    Optional<Survey> early = survey.apply(new Channels(spectrum, jump.asEarly()));
    return explained(early) > CLEARLY_MORE * explained(late) ? early : late;
  }

  /** The counts of the peaks that have a name. */
  private static double explained(Optional<Survey> survey) {
    return survey.stream()
        .flatMap(one -> one.peaks.stream().filter(peak -> !one.labelsOf(peak).isEmpty()))
        .mapToDouble(peak -> peak.area().value())
        .sum();
  }

  /** What the first search found, at any width. Humps of the continuum are among them. */
  public List<FoundPeak> found() {
    return Collections.unmodifiableList(found);
  }

  /** Where its lines lie and how wide they are. */
  public Scale scale() {
    return scale;
  }

  /** The scale by the earlier spectrum and the other peaks, without the peak of a line. */
  public Scale scaleWithout(double energy) {
    Drift drift = scale.drift().without(energy, 2 * scale.fwhm(energy)).after(earlier);
    return new Scale(scale.channels(), scale.shape().without(scale.position(energy)), drift);
  }

  /** Its peaks, by rising channel. The area of a twin is in that of its peak. */
  public List<Peak> peaks() {
    return Collections.unmodifiableList(peaks);
  }

  /** The same peaks in keV, with their nuclides and with any twins, by rising energy. */
  public List<LabelledPeak> labelledPeaks() {
    List<LabelledPeak> labelled = new ArrayList<>();
    for (int i = 0; i < peaks.size(); i++) {
      labelled.addAll(LabelledPeak.of(scale, peaks.get(i), labels(i)).parts(scale));
    }
    labelled.sort(Comparator.comparingDouble(LabelledPeak::channel));
    return labelled;
  }

  /** The peaks that are neither identified nor at a main line of a nuclide that the case names. */
  public List<LabelledPeak> unknownPeaks() {
    List<LabelledPeak> unknown = new ArrayList<>();
    for (int i = 0; i < peaks.size(); i++) {
      if (isUnknown(i)) {
        unknown.add(LabelledPeak.of(scale, peaks.get(i), List.of()));
      }
    }
    return unknown;
  }

  /** The nuclides and effects behind one of the {@link #peaks}; none if it is unknown. */
  public List<String> labels(int peak) {
    return scale.shape().isSharp() ? identification.labels(peak) : List.of();
  }

  /**
   * The FWHM in channels that a strong peak at a channel has by its moments; 0 if none is there.
   */
  public double spread(double channel) {
    for (FoundPeak peak : found) {
      if (peak.significance() >= STRONG && Math.abs(peak.channel() - channel) < 0.5 * peak.fwhm()) {
        return peak.fwhm();
      }
    }
    return 0;
  }

  /** Whether a peak belongs to something that the case names or that other peaks bear out. */
  public boolean isCorroborated(int peak) {
    List<String> labels = labels(peak);
    for (Presence presence : identification.present()) {
      String name = presence.emitter().name();
      if (labels.equals(List.of(name)) && presence.emitter().kind() == Emitter.Kind.USUAL) {
        return presence.peaks() > 1 || named.stream().anyMatch(one -> one.name().equals(name));
      }
    }
    return !labels.isEmpty();
  }

  /** The fits behind the peaks, by rising channel. */
  public List<FittedStretch> fits() {
    return Collections.unmodifiableList(fits);
  }

  /** Its emitters. A scintillator's spectrum has none. */
  public Identification identification() {
    return identification;
  }

  /** The nuclides that the case says it holds. */
  public List<Emitter> named() {
    return named;
  }

  /**
   * The energy of the strongest peak on the file's scale, if neither that one nor most of the
   * others are known lines, as happens with a wrong calibration.
   */
  public OptionalDouble stranger() {
    List<Drift.Mark> marks = marks(scale);
    double balance = 0;
    int strongest = -1;
    for (int i = 0; i < marks.size() && scale.shape().isSharp(); i++) {
      Drift.Mark mark = marks.get(i);
      if (mark.vote() > 0 && mark.energy().value() > 100) {
        balance += isUnknown(i) ? -mark.vote() : mark.vote();
        boolean stronger =
            strongest < 0 || mark.significance() > marks.get(strongest).significance();
        strongest = stronger ? i : strongest;
      }
    }
    return balance < 0 && isUnknown(strongest)
        ? OptionalDouble.of(marks.get(strongest).energy().value())
        : OptionalDouble.empty();
  }

  /**
   * The part of a line's counts that seems to be lost to a {@link Smear}; 0 if none is. On a wrong
   * energy scale the names are chance, so it cannot be told.
   */
  public double smear() {
    return stranger().isPresent() ? 0 : Smear.share(scale.channels(), peaks, this::labelsOf);
  }

  private List<String> labelsOf(Peak peak) {
    return labels(peaks.indexOf(peak));
  }

  private boolean isUnknown(int peak) {
    double energy = scale.energy(peaks.get(peak).channel().value());
    for (Emitter emitter : named) {
      for (Photon photon : emitter.photons()) {
        if (photon.role() == Line.Role.MAIN
            && Math.abs(photon.energy() - energy) < 0.5 * scale.fwhm(energy)) {
          return false;
        }
      }
    }
    return labels(peak).isEmpty();
  }

  /** The peaks on the file's scale. A pulser's has no say, since it is no line. */
  private List<Drift.Mark> marks(Scale on) {
    List<Drift.Mark> marks = Drift.marks(on, peaks);
    // A fit gives a weak pulser's peak the width of the others, so its own moments are asked.
    for (FoundPeak peak : found) {
      double energy = on.channels().energy(peak.channel());
      double fwhm = peak.fwhm() * on.channels().kevPerChannel(peak.channel());
      if (peak.significance() >= CLEAR && Resolution.isPulser(energy, fwhm, peak.significance())) {
        marks.replaceAll(
            mark ->
                Math.abs(mark.energy().value() - energy) < 0.5 * mark.fwhm()
                    ? new Drift.Mark(mark.energy(), mark.fwhm(), 0)
                    : mark);
      }
    }
    return marks;
  }

  private void fitAll(Scale rough) {
    Channels channels = rough.channels();
    List<FoundPeak> candidates = Candidates.find(channels, at -> rough.width(channels.energy(at)));
    for (Cluster cluster : Cluster.of(candidates, channels.active(), channels.jump())) {
      Shape shape = rough.shape().at(channels, cluster.span().centre());
      Multiplet fit = ClusterFit.of(channels, cluster, shape, rough::energy);
      for (int c = 0; c < fit.size(); c++) {
        Peak peak = Peak.of(fit, c);
        if (peak.area().value() > 0 && cluster.span().holds(peak.channel().value())) {
          peaks.add(peak);
        }
      }
      if (fit.size() > 0) {
        fits.add(new FittedStretch(fit));
      }
    }
  }
}
