/** Budgets, coverage, higher-order terms, characteristic limits and conformity. */
@NullMarked
package org.radbudget.core.analysis;

import org.jspecify.annotations.NullMarked;
