package dev.abone.common.peer;

import dev.abone.common.money.Money;
import dev.abone.common.value.Identified;
import java.util.Currency;
import java.util.UUID;

/** What is really owed on an invoice, counting payments that the invoice service has not heard of yet. */
public record InvoiceDebt(UUID id, Currency currency, Money owed, boolean chargeInFlight) implements Identified {}
