/** The window: its tabs, menus and start page. */
@NullMarked
package org.radbudget.shell;

import org.jspecify.annotations.NullMarked;
