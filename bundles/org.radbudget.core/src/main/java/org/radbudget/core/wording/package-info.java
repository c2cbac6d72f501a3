/** The texts of the core's refusals, warnings and notes. */
@NullMarked
package org.radbudget.core.wording;

import org.jspecify.annotations.NullMarked;
