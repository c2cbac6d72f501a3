package org.radbudget.core.graph;

import org.jspecify.annotations.Nullable;
import org.radbudget.api.Message;
import org.radbudget.core.result.Certificate;
import org.radbudget.core.result.EvaluationType;
import org.radbudget.core.unit.Unit;

/**
 * What a budget says of an input apart from its uncertainty.
 *
 * @param field the dotted path of its field, or empty
 * @param value the estimate as it is shown, in {@code unit}
 */
public record Description(
    String symbol,
    Message label,
    String group,
    String field,
    EvaluationType type,
    double value,
    Unit unit,
    @Nullable Message note,
    @Nullable Certificate certificate) {}
