package dev.abone.invoice.rules.refund;

import dev.abone.contracts.event.DisputeData;
import dev.abone.invoice.model.invoice.Movement;
import dev.abone.invoice.model.ledger.Account;
import dev.abone.invoice.model.ledger.Journal;
import dev.abone.invoice.model.ledger.LedgerEntry;
import dev.abone.invoice.model.ledger.Revision;
import dev.abone.invoice.model.payment.Reservation;
import dev.abone.invoice.rules.books.Books;
import dev.abone.invoice.rules.settlement.AllocationRules;
import dev.abone.invoice.rules.settlement.PaymentSplit;
import dev.abone.values.money.Money;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Brings the books to what a dispute has cost by now. More is a {@link TakeBack}. Less, as after a late win, first undoes the bad debt, and
 * then pays the invoice again. Where the customer has paid that meanwhile, or it is cancelled, the money is theirs and goes to their balance.
 *
 * @param noted what of the payment can no longer be refunded, under the dispute's id
 */
public record DisputeLoss(
        List<LedgerEntry> entries, @Nullable Reservation noted) {
    public static DisputeLoss of(Books books, PaymentRemainder remainder, DisputeData dispute, Revision revision) {
        Money booked = LedgerEntry.netDebitOf(
                        Account.receiving(dispute.payment().method()), dispute.currency(), revision.booked())
                .negate();
        Money more = dispute.cost().minus(booked);
        Optional<Reservation> noted = remainder.payment().reservations().stream()
                .filter(reservation -> reservation.id().equals(dispute.id()))
                .findFirst();
        if (more.signum() < 0) {
            return givenBack(books, remainder, dispute, revision, noted, more.negate());
        }
        TakeBack taken = TakeBack.of(
                books,
                remainder,
                new TakeBack.Cause(
                        revision.causeId(), LedgerEntry.Reason.DISPUTE, dispute.payment(), more, dispute.reason()));
        Reservation added = taken.noted();
        return new DisputeLoss(
                taken.entries(),
                added == null
                        ? noted.orElse(null)
                        : noted.map(before -> before.withAmount(before.amount().plus(added.amount()))
                                        .withFromInvoice(before.fromInvoice().plus(added.fromInvoice())))
                                .orElse(added.withId(dispute.id())));
    }

    private static DisputeLoss givenBack(
            Books books,
            PaymentRemainder remainder,
            DisputeData dispute,
            Revision revision,
            Optional<Reservation> noted,
            Money amount) {
        Money zero = Money.zero(dispute.currency());
        Money badDebt = amount.min(LedgerEntry.netDebitOf(Account.BAD_DEBT, dispute.currency(), revision.booked())
                .atLeastZero());
        Money forInvoice =
                amount.minus(badDebt).min(noted.map(Reservation::fromInvoice).orElse(zero));
        PaymentSplit split = PaymentSplit.of(forInvoice, remainder.invoice());
        Money toInvoice = split.toInvoice();
        if (toInvoice.isPositive()) {
            books.move(new Movement(
                    AllocationRules.paid(
                            remainder.invoice().orElseThrow(),
                            toInvoice,
                            split.recovered(),
                            books.today(),
                            books.today()),
                    List.of()));
        }
        Account held = Account.receiving(dispute.payment().method());
        return new DisputeLoss(
                new Journal(books.today(), revision.causeId(), dispute.customerId(), dispute.invoiceId())
                        .move(LedgerEntry.Reason.DISPUTE, held, Account.BAD_DEBT, badDebt.plus(split.recovered()))
                        .move(LedgerEntry.Reason.DISPUTE, held, Account.RECEIVABLES, split.owed())
                        .move(
                                LedgerEntry.Reason.DISPUTE,
                                held,
                                Account.CUSTOMER_CREDIT,
                                amount.minus(badDebt).minus(toInvoice))
                        .entries(),
                noted.map(before -> before.withAmount(before.amount().min(dispute.cost()))
                                .withFromInvoice(before.fromInvoice().minus(toInvoice)))
                        .orElse(null));
    }
}
