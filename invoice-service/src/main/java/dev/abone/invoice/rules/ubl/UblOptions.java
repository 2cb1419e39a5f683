package dev.abone.invoice.rules.ubl;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** What a request sets in place of what Abone would choose. */
public record UblOptions(
        @Nullable UblProfile profile,
        @Nullable String number,
        @Nullable LocalDate date,
        @Nullable String exemptionCode,
        @Nullable String exemptionReason) {
    public static final UblOptions NONE = new UblOptions(null, null, null, null, null);
}
