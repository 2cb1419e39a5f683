package dev.abone.invoice.model.payment;

import dev.abone.values.entity.Identified;
import dev.abone.values.money.Money;
import java.util.Currency;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Where a payment went. It has the payment's id. */
public record Allocation(
        UUID id, UUID customerId, @Nullable UUID invoiceId, Currency currency, Money toInvoice, Money toBalance)
        implements Identified {}
