package dev.abone.invoice.rules.settlement;

import static java.util.Objects.requireNonNull;

import dev.abone.contracts.event.ClearingData;
import dev.abone.contracts.event.PaymentData;
import dev.abone.invoice.model.ledger.Account;
import dev.abone.invoice.model.ledger.Journal;
import dev.abone.invoice.model.ledger.LedgerEntry;
import dev.abone.invoice.model.ledger.Revision;
import dev.abone.values.money.Money;
import java.util.Currency;
import java.util.List;
import java.util.stream.Stream;

/** The entries that bring what is booked for a payout, or for a provider's transaction, to what it is now. */
public final class ClearingEntries {
    private ClearingEntries() {}

    public static List<LedgerEntry> of(ClearingData now, Revision revision) {
        Journal journal = new Journal(now.date(), revision.causeId(), LedgerEntry.NO_CUSTOMER, null);
        List<Currency> currencies = Stream.concat(
                        now.outflows().stream().map(ClearingData.Outflow::currency),
                        revision.booked().stream().map(LedgerEntry::currency))
                .distinct()
                .toList();
        for (ClearingData.Destination to : ClearingData.Destination.values()) {
            for (Currency currency : currencies) {
                List<ClearingData.Outflow> wanted = now.outflows().stream()
                        .filter(outflow ->
                                outflow.to() == to && outflow.currency().equals(currency))
                        .toList();
                Money booked = LedgerEntry.netDebitOf(accountOf(to), currency, revision.booked());
                journal.move(
                        reasonOf(to),
                        accountOf(to),
                        Account.PROVIDER_CLEARING,
                        Money.sum(currency, wanted, ClearingData.Outflow::amount)
                                .minus(booked));
            }
        }
        return journal.entries();
    }

    /** A fee belongs to the day of its payment, however late it is reported. */
    public static List<LedgerEntry> ofFee(PaymentData payment, Revision revision) {
        Money booked = LedgerEntry.netDebitOf(Account.PROVIDER_FEES, payment.currency(), revision.booked());
        return new Journal(payment.date(), revision.causeId(), payment.customerId(), payment.invoiceId())
                .move(
                        LedgerEntry.Reason.FEE,
                        Account.PROVIDER_FEES,
                        Account.PROVIDER_CLEARING,
                        requireNonNull(payment.fee()).minus(booked))
                .entries();
    }

    private static Account accountOf(ClearingData.Destination to) {
        return switch (to) {
            case BANK -> Account.BANK;
            case PROVIDER_FEES -> Account.PROVIDER_FEES;
            case OTHER_FUNDS -> Account.OTHER_FUNDS;
        };
    }

    private static LedgerEntry.Reason reasonOf(ClearingData.Destination to) {
        return switch (to) {
            case BANK -> LedgerEntry.Reason.PAYOUT;
            case PROVIDER_FEES -> LedgerEntry.Reason.FEE;
            case OTHER_FUNDS -> LedgerEntry.Reason.PROVIDER_TRANSFER;
        };
    }
}
