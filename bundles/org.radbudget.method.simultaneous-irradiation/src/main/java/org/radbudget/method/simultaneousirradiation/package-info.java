/** The method {@code simultaneous-irradiation} of dosimeter calibration. */
@NullMarked
package org.radbudget.method.simultaneousirradiation;

import org.jspecify.annotations.NullMarked;
