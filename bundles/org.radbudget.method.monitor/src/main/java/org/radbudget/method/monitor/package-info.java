/** The method {@code monitor} of dosimeter calibration. */
@NullMarked
package org.radbudget.method.monitor;

import org.jspecify.annotations.NullMarked;
