/** The propagation of distributions by JCGM 101. */
@NullMarked
package org.radbudget.core.montecarlo;

import org.jspecify.annotations.NullMarked;
