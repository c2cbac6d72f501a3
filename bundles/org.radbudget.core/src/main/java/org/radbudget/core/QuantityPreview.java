package org.radbudget.core;

/** What one quantity amounts to by itself, in the unit that it was written in. */
public record QuantityPreview(
    double value, double standardUncertainty, String unit, double degreesOfFreedom) {}
