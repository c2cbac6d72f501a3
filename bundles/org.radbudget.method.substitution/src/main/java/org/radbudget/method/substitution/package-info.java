/** The method {@code substitution} of dosimeter calibration. */
@NullMarked
package org.radbudget.method.substitution;

import org.jspecify.annotations.NullMarked;
