package org.radbudget.core.result;

import org.jspecify.annotations.Nullable;
import org.radbudget.api.Message;

/** A quantity that the case states without uncertainty, and that therefore has no row. */
public record ExactInput(
    String field, Message label, double value, String unit, @Nullable Certificate certificate) {}
