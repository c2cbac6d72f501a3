/** The method for models that the user writes as equations. */
@NullMarked
package org.radbudget.method.formula;

import org.jspecify.annotations.NullMarked;
