package org.radbudget.core.result;

import org.radbudget.api.Message;

/** A figure or choice that the method recorded. */
public record Detail(String name, Message label, Message value) {}
