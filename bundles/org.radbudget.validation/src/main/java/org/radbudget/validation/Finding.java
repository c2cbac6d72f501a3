package org.radbudget.validation;

import org.radbudget.api.Message;

/**
 * How one line of {@code expected.tsv} came out.
 *
 * @param found the value, or why there is none
 */
public record Finding(Expectation expectation, Message found, boolean holds) {}
