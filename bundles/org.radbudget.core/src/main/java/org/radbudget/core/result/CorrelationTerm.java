package org.radbudget.core.result;

/**
 * What the correlation of two budget rows adds to a result's variance.
 *
 * @param a the symbol of one row
 * @param b the symbol of the other
 * @param variance 2·r·cₐ·uₐ·c_b·u_b, in the square of the result's unit
 * @param share its fraction of the variance, which may be negative; with the rows' shares, these
 *     add up to 1
 */
public record CorrelationTerm(String a, String b, double r, double variance, double share) {}
