/** Starts Felix, loads bundles on request and manages a lab's plugins. */
@NullMarked
package org.radbudget.launcher;

import org.jspecify.annotations.NullMarked;
