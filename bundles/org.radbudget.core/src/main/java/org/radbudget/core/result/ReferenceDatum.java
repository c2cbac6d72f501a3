package org.radbudget.core.result;

import org.radbudget.api.Message;

/** A library value that was used, such as a half-life, or the user's replacement for it. */
public record ReferenceDatum(
    Message label, double value, double standardUncertainty, String unit, Message source) {}
