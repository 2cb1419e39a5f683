package dev.abone.invoice.rules.finding;

import dev.abone.invoice.model.invoice.Invoice;
import dev.abone.invoice.model.ledger.Account;
import dev.abone.invoice.model.ledger.LedgerEntry;
import dev.abone.invoice.model.payment.Reservation;
import dev.abone.values.money.Money;
import java.util.Currency;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;

/** The history of one customer's balance: the ledger's entries on it, and their refunds, both oldest first. */
record BalanceHistory(List<LedgerEntry> entries, List<Reservation> refunds) {

    Money balance(Currency currency) {
        return sum(currency, entries.stream());
    }

    Money balanceBefore(UUID causeId, Currency currency) {
        return sum(
                currency, entries.stream().takeWhile(entry -> !entry.causeId().equals(causeId)));
    }

    /** What the balance has paid of the invoice since the first of those credit notes. */
    Money appliedTo(Invoice invoice, Set<UUID> noteIds) {
        return sum(
                        invoice.currency(),
                        entries.stream()
                                .dropWhile(entry -> !noteIds.contains(entry.causeId()))
                                .filter(entry -> entry.reason() == LedgerEntry.Reason.BALANCE_APPLIED
                                        && invoice.id().equals(entry.invoiceId())))
                .negate();
    }

    List<Reservation> refundsOf(UUID invoiceId) {
        return refunds.stream()
                .filter(refund -> invoiceId.equals(refund.invoiceId()))
                .toList();
    }

    private static Money sum(Currency currency, Stream<LedgerEntry> some) {
        return Money.sum(
                currency,
                some.filter(entry -> entry.currency().equals(currency)).toList(),
                entry -> entry.netDebitOf(Account.CUSTOMER_CREDIT).negate());
    }
}
