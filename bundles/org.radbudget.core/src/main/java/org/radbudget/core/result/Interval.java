package org.radbudget.core.result;

/** A coverage interval, in the result's unit. */
public record Interval(double low, double high) {}
