/** The method {@code comparison}. */
@NullMarked
package org.radbudget.method.comparison;

import org.jspecify.annotations.NullMarked;
