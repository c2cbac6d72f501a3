/** The calibration of a liquid scintillation counter by JJF 1480-2014, annex C. */
@NullMarked
package org.radbudget.method.lsc;

import org.jspecify.annotations.NullMarked;
