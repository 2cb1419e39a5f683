package dev.abone.subscription.planchange;

import dev.abone.common.money.Money;
import java.time.LocalDate;
import java.util.Currency;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What a plan change credits and charges, before tax. */
public record Proration(
        Mode mode,
        LocalDate effectiveDate,
        Money credit,
        Money charge,
        @Nullable UUID invoiceId) {
    static Proration nothing(Mode mode, LocalDate day, Currency currency) {
        return new Proration(mode, day, Money.zero(currency), Money.zero(currency), null);
    }

    public Money net() {
        return charge.minus(credit);
    }
}
