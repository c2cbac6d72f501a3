package org.radbudget.core.result;

/** The correlation coefficient of two budget rows, or of two results, by symbol or name. */
public record Correlation(String a, String b, double r) {}
