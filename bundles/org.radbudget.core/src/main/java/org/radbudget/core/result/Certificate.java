package org.radbudget.core.result;

import org.jspecify.annotations.Nullable;
import org.radbudget.api.Timestamp;

/** The certificate that an input is traceable to. Texts that were left out are empty. */
public record Certificate(
    String id, String issuer, @Nullable Timestamp date, @Nullable Timestamp validUntil) {}
