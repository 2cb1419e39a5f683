package dev.abone.invoice.model.payment;

import dev.abone.contracts.event.RefundData;
import dev.abone.invoice.model.ledger.Account;
import dev.abone.invoice.model.ledger.Journal;
import dev.abone.invoice.model.ledger.LedgerEntry;
import dev.abone.values.code.CollectionMethod;
import dev.abone.values.code.Lifecycle;
import dev.abone.values.entity.Entity;
import dev.abone.values.money.Money;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Money set aside for a refund, under the refund's id, before anything is sent.
 *
 * @param fromInvoice the part that a credit note covers; the rest was taken from the customer's balance
 * @param endedByVersion of the refund, as it gave the status
 */
@RecordBuilder
public record Reservation(
        UUID id,
        long version,
        UUID customerId,
        UUID paymentId,
        @Nullable UUID invoiceId,
        @Nullable UUID creditNoteId,
        Status status,
        Currency currency,
        Money amount,
        Money fromInvoice,
        @Nullable String reason,
        @Nullable Long endedByVersion)
        implements Entity, ReservationBuilder.With {

    public enum Status implements Lifecycle<Status> {
        RESERVED,
        PAID,
        FAILED;

        /** Either outcome can turn into the other. */
        @Override
        public boolean mayBecome(Status next) {
            return next != RESERVED;
        }
    }

    public static Reservation of(
            UUID id,
            Allocation paid,
            @Nullable UUID creditNoteId,
            Money amount,
            Money fromInvoice,
            @Nullable String reason) {
        return new Reservation(
                id,
                1,
                paid.customerId(),
                paid.id(),
                paid.invoiceId(),
                creditNoteId,
                Status.RESERVED,
                paid.currency(),
                amount,
                fromInvoice,
                reason,
                null);
    }

    public RefundData asRequest() {
        return new RefundData(
                id, customerId, 1, paymentId, invoiceId, creditNoteId, "pending", null, currency, amount, reason);
    }

    public List<LedgerEntry> reserving(LocalDate today) {
        return journal(today)
                .move(LedgerEntry.Reason.REFUND, Account.CUSTOMER_CREDIT, Account.REFUNDS_PAYABLE, amount)
                .entries();
    }

    /** What the provider paid out beyond what the customer had to get. */
    public List<LedgerEntry> losing(Money loss, LocalDate today) {
        return journal(today)
                .move(LedgerEntry.Reason.REFUND, Account.BAD_DEBT, Account.CUSTOMER_CREDIT, loss)
                .entries();
    }

    public Reservation ended(Status outcome, long refundVersion) {
        status.requireMoveTo(outcome);
        return with().status(outcome).endedByVersion(refundVersion).build();
    }

    /** A refund that failed is still owed, so it stays on the customer's balance. */
    public List<LedgerEntry> ending(Status outcome, CollectionMethod method, LocalDate today) {
        return journal(today)
                .move(LedgerEntry.Reason.REFUND, holding(status, method), holding(outcome, method), amount)
                .entries();
    }

    private static Account holding(Status status, CollectionMethod method) {
        return switch (status) {
            case RESERVED -> Account.REFUNDS_PAYABLE;
            case PAID -> Account.receiving(method);
            case FAILED -> Account.CUSTOMER_CREDIT;
        };
    }

    private Journal journal(LocalDate today) {
        return new Journal(today, id, customerId, invoiceId);
    }
}
