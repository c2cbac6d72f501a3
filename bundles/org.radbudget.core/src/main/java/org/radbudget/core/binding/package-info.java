/** Checks a case against its method's fields and reads its quantities into the graph. */
@NullMarked
package org.radbudget.core.binding;

import org.jspecify.annotations.NullMarked;
