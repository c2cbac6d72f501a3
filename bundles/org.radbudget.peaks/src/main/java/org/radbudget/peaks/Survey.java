package org.radbudget.peaks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.radbudget.nuclides.Line;
import org.radbudget.peaks.calibration.Drift;
import org.radbudget.peaks.calibration.Scale;
import org.radbudget.peaks.calibration.ShapeCalibration;
import org.radbudget.peaks.channels.Channels;
import org.radbudget.peaks.fit.Estimate;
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
import org.radbudget.spectrum.Spectrum;

/**
 * What a spectrum shows of itself: its calibration, its peaks and their nuclides. Immutable.
 *
 * <p>{@link PeakSearch} gives the rough width, and {@link ShapeCalibration} the shape. With that
 * shape the whole spectrum is searched and fitted. Then the peaks are identified, and their lines
 * refine the energy scale.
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
    ShapeCalibration shape = ShapeCalibration.of(channels, Resolution.of(channels, found), known);
    return shape == null
        ? Optional.empty()
        : Optional.of(new Survey(channels, found, shape, named, earlier));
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

  /** Its peaks, by rising channel. */
  public List<Peak> peaks() {
    return Collections.unmodifiableList(peaks);
  }

  /** The same peaks in keV, with their nuclides. */
  public List<LabelledPeak> labelledPeaks() {
    List<LabelledPeak> labelled = new ArrayList<>();
    for (int i = 0; i < peaks.size(); i++) {
      Peak peak = peaks.get(i);
      double channel = peak.channel().value();
      double fwhm = peak.fwhm() * scale.channels().kevPerChannel(channel);
      Estimate area = peak.area();
      labelled.add(
          new LabelledPeak(
              scale.energy(channel), channel, fwhm, area.value(), area.u(), labels(i)));
    }
    return labelled;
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

  /** Whether a peak is neither identified nor at a main line of a nuclide that the case names. */
  public boolean isUnknown(int peak) {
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
      if (peak.significance() >= CLEAR && Resolution.isPulser(energy, fwhm)) {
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
    for (Cluster cluster : Cluster.of(candidates, channels.active())) {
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
