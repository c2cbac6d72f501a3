/**
 * What the gamma-ray methods share: peak areas, efficiencies, and the results of a sample.
 *
 * <p>A {@link org.radbudget.gamma.Spectrometer} turns each {@link org.radbudget.gamma.Count} into
 * {@link org.radbudget.gamma.Peak}s. A calibration gives a {@link org.radbudget.gamma.Response},
 * and the {@link org.radbudget.gamma.Sample} divides the one by the other.
 */
@Export(attribute = {"radbudget=private", "mandatory:=radbudget"})
@Version("1.0.0")
@NullMarked
package org.radbudget.gamma;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
