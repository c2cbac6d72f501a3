/** The report as one self-contained HTML file. */
@NullMarked
package org.radbudget.report.html;

import org.jspecify.annotations.NullMarked;
