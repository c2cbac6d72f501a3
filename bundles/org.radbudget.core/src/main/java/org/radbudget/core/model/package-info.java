/** What methods write their models to: rows, fits, correlations and results. */
@NullMarked
package org.radbudget.core.model;

import org.jspecify.annotations.NullMarked;
