/**
 * The command line. It parses the arguments, loads only what the command needs, and sets the exit
 * code.
 */
@NullMarked
package org.radbudget.cli;

import org.jspecify.annotations.NullMarked;
