/** The report as an A4 PDF file with embedded fonts. */
@NullMarked
package org.radbudget.report.pdf;

import org.jspecify.annotations.NullMarked;
