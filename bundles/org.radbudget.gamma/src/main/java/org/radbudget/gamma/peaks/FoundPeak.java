package org.radbudget.gamma.peaks;

/**
 * A peak that stands out of the noise. Its figures place regions; they never enter a result.
 *
 * @param channel its centroid
 * @param fwhm its full width at half maximum, in channels
 * @param area its approximate net counts
 * @param significance the area over its standard uncertainty
 */
record FoundPeak(double channel, double fwhm, double area, double significance) {
  static final double FWHM_PER_SIGMA = 2.35482;
}
