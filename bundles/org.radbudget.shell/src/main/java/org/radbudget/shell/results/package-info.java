/** The statement, budget and plots of a case, kept in step with its inputs. */
@NullMarked
package org.radbudget.shell.results;

import org.jspecify.annotations.NullMarked;
