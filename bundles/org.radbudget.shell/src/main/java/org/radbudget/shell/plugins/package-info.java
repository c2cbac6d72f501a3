/** The plugin manager. */
@NullMarked
package org.radbudget.shell.plugins;

import org.jspecify.annotations.NullMarked;
