package org.radbudget.core.result;

import org.radbudget.api.Message;

/** A condition of validity, and whether it held. */
public record CheckOutcome(String name, boolean passed, Message message) {}
