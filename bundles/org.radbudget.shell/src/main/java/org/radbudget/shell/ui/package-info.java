/** Words, colours, layouts and dialogs that all parts of the window share. */
@NullMarked
package org.radbudget.shell.ui;

import org.jspecify.annotations.NullMarked;
