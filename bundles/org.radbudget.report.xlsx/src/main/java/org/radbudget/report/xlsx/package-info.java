/** The budgets as an Excel workbook with live formulas. */
@NullMarked
package org.radbudget.report.xlsx;

import org.jspecify.annotations.NullMarked;
