/** Finds peaks in a spectrum and lays out regions and side bands. Plain numbers only. */
@NullMarked
package org.radbudget.gamma.peaks;

import org.jspecify.annotations.NullMarked;
