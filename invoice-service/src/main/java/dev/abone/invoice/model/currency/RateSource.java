package dev.abone.invoice.model.currency;

import dev.abone.values.code.Coded;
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
