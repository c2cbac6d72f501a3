/** The expression graph of a model, its inputs and their correlations. */
@NullMarked
package org.radbudget.core.graph;

import org.jspecify.annotations.NullMarked;
