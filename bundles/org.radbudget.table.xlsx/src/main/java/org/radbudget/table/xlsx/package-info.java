/** Reads and writes tables as Excel workbooks. */
@NullMarked
package org.radbudget.table.xlsx;

import org.jspecify.annotations.NullMarked;
