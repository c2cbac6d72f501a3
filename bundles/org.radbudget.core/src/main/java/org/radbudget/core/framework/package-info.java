/** Offers the engine as a service and finds methods as services. */
@NullMarked
package org.radbudget.core.framework;

import org.jspecify.annotations.NullMarked;
