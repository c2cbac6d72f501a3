/** Draws illustrations as images, for the desktop and the reports alike. */
@Export(attribute = {"radbudget=private", "mandatory:=radbudget"})
@Version("1.0.0")
@NullMarked
package org.radbudget.chart;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
