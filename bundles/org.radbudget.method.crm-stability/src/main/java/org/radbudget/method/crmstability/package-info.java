/** The stability of certified reference materials, shown by a proficiency test. */
@NullMarked
package org.radbudget.method.crmstability;

import org.jspecify.annotations.NullMarked;
