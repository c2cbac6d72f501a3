/** The PTB Digital Calibration Certificate, schema 3.3.0, with D-SI units. */
@NullMarked
package org.radbudget.report.dcc;

import org.jspecify.annotations.NullMarked;
