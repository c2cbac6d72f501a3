/** The gamma activity of a waste drum, with the budget of INER report 101FCMA006. */
@NullMarked
package org.radbudget.method.drumassay;

import org.jspecify.annotations.NullMarked;
