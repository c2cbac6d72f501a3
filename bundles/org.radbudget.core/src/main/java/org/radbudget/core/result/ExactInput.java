package org.radbudget.core.result;

import org.radbudget.api.Message;
import org.jspecify.annotations.Nullable;

/** A quantity that the case states without uncertainty, and that therefore has no row. */
public record ExactInput(
    String field, Message label, double value, String unit, @Nullable Certificate certificate) {}
