package dev.abone.payment.model.dispute;

import dev.abone.values.entity.Identified;
import dev.abone.values.money.Money;
import java.time.LocalDate;
import java.util.Currency;
import java.util.UUID;

/**
 * Money that a provider has taken back without naming a case. It is booked through a dispute: its case's, or one of its own.
 *
 * @param date on which the provider made it
 */
public record ProviderReversal(
        UUID id, UUID paymentId, String providerReversalId, Currency currency, Money amount, LocalDate date)
        implements Identified {}
