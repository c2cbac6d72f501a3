/** The method {@code efficiency-curve}. */
@NullMarked
package org.radbudget.method.efficiencycurve;

import org.jspecify.annotations.NullMarked;
