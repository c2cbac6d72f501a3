package org.radbudget.peaks.area;

import java.util.ArrayList;
import java.util.List;
import org.radbudget.peaks.channels.Jump;

/**
 * A line or peak beside the one that is measured.
 *
 * @param area its approximate counts; 0 if nothing tells them
 * @param shows whether it is a peak of its own, as against a line that is only known to be there
 */
record Neighbour(String name, double channel, double fwhm, double area, boolean shows) {
  /** Whether side bands keep off it whatever its area. */
  boolean expected() {
    return shows || area == 0;
  }

  /** Each of some neighbours as its peak and its twin, if the scale has jumped. */
  static List<Neighbour> parts(List<Neighbour> whole, Jump jump) {
    if (!jump.occurred()) {
      return whole;
    }
    List<Neighbour> parts = new ArrayList<>();
    for (Neighbour one : whole) {
      double twin = jump.share() * one.area;
      parts.add(new Neighbour(one.name, one.channel, one.fwhm, one.area - twin, one.shows));
      parts.add(new Neighbour(one.name, jump.twin(one.channel), one.fwhm, twin, one.shows));
    }
    return parts;
  }
}
