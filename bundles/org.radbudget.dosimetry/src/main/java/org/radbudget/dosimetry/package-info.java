/**
 * What the methods of dosimeter calibration share: fields, budget rows, checks and plots.
 *
 * <p>Rows carry the symbols of the guide JCSS JCG217S11, from u1 to u39. Each part of the set-up is
 * a class that declares its fields and turns them into quantities. A method starts a {@link
 * org.radbudget.dosimetry.Calibration} and writes its own equation for the reference value.
 */
@Export(attribute = {"radbudget=private", "mandatory:=radbudget"})
@Version("1.0.0")
@NullMarked
package org.radbudget.dosimetry;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
