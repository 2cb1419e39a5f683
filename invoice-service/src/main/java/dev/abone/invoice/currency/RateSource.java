package dev.abone.invoice.currency;

import dev.abone.common.value.Coded;
import java.time.LocalDate;

public enum RateSource implements Coded {
    MANUAL,
    /** The Turkish central bank. Invoices take its buying rate from the day after the bulletin, when it is gazetted. */
    TCMB,
    ECB;

    LocalDate effectiveFrom(LocalDate published) {
        return this == TCMB ? published.plusDays(1) : published;
    }
}
