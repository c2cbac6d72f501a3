/** A case being edited. Its text is the truth, and edits change as little of it as they can. */
@NullMarked
package org.radbudget.shell.document;

import org.jspecify.annotations.NullMarked;
