/** The form that is drawn from a method's fields. */
@NullMarked
package org.radbudget.shell.form;

import org.jspecify.annotations.NullMarked;
