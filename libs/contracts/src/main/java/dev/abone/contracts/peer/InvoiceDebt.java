package dev.abone.contracts.peer;

import dev.abone.values.entity.Identified;
import dev.abone.values.money.Money;
import java.util.Currency;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What is really owed on an invoice, counting payments that the invoice service has not heard of yet.
 *
 * @param hold why money for it may be on its way, if it may
 */
public record InvoiceDebt(
        UUID id, Currency currency, Money owed, @Nullable String hold) implements Identified {
    /** The hold of a charge that waits for a fault of the business's own to be mended. */
    public static final String PROVIDER_REFUSES = "provider_refuses";
}
