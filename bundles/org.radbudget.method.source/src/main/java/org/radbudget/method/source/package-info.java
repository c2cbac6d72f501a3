/** The method {@code source} of dosimeter calibration. */
@NullMarked
package org.radbudget.method.source;

import org.jspecify.annotations.NullMarked;
