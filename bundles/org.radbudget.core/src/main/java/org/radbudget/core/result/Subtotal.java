package org.radbudget.core.result;

import org.radbudget.api.Message;

/**
 * The uncertainty from a set of rows, with the correlation terms among them.
 *
 * @param standardUncertainty in the result's unit
 * @param relativeStandardUncertainty NaN where the result is 0
 */
public record Subtotal(
    String name,
    Message label,
    double standardUncertainty,
    double relativeStandardUncertainty,
    double share) {}
