/** The method {@code interpolation} of dosimeter calibration. */
@NullMarked
package org.radbudget.method.interpolation;

import org.jspecify.annotations.NullMarked;
