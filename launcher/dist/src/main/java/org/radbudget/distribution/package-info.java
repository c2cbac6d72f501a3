/** The build step that lays out the product and packs its archives. It is not shipped. */
@NullMarked
package org.radbudget.distribution;

import org.jspecify.annotations.NullMarked;
