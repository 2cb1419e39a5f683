package dev.abone.invoice.rules.refund;

import static java.util.Objects.requireNonNullElse;

import dev.abone.contracts.event.InvoiceStatus;
import dev.abone.invoice.model.invoice.CreditInput;
import dev.abone.invoice.model.invoice.CreditNote;
import dev.abone.invoice.model.invoice.Invoice;
import dev.abone.invoice.model.payment.Refundable;
import dev.abone.invoice.model.payment.Reservation;
import dev.abone.invoice.model.pricing.Totals;
import dev.abone.invoice.rules.books.Books;
import dev.abone.invoice.rules.credit.CancelAndWriteOffRules;
import dev.abone.invoice.rules.credit.CreditNoteRules;
import dev.abone.invoice.rules.credit.StaffCreditRules;
import dev.abone.values.entity.Ids;
import dev.abone.values.money.Money;
import dev.abone.values.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Credit notes that staff ask for, and refunds. Balance that came from a payment is paid out through it, with no second note. */
public final class RefundRules {
    /** A note, and the refunds that go with it. */
    public record Outcome(CreditNote note, List<Reservation> reservations) {}

    /** @param loss what of it was no longer the customer's to get */
    public record Made(Reservation reservation, Money loss) {}

    private RefundRules() {}

    /** A refund that the provider has made already cannot be refused. It is booked as any other, and what that leaves is a loss. */
    public static Made made(Books books, PaymentRemainder standing, UUID id, Money amount) {
        Money covered =
                amount.min(standing.payment().left()).min(standing.onBalance().plus(creditable(books, standing)));
        Reservation reservation = covered.isPositive()
                ? refund(books, standing, id, covered, null).withAmount(amount)
                : Reservation.of(id, standing.payment().allocation(), null, amount, covered, null);
        return new Made(reservation, amount.minus(covered));
    }

    /** With {@code refund}, the invoice's payments are paid back, latest first. What the balance had paid returns to it. */
    public static Outcome credit(Books books, Invoice invoice, List<Refundable> latestFirst, CreditInput input) {
        if (!input.refund()) {
            invoice.requireUnlocked("a credit note needs refund: true");
        }
        if (invoice.status() == InvoiceStatus.DRAFT || invoice.status() == InvoiceStatus.CANCELLED) {
            throw invoice.refusal("credited");
        }
        Totals cut = new StaffCreditRules(books, invoice).cut(input);
        Money paidPart = CreditNoteRules.paidPart(invoice, cut.total());
        UUID noteId = Ids.next();
        List<Reservation> refunds = new ArrayList<>();
        Money wanted = input.refund() ? paidPart : Money.zero(invoice.currency());
        for (Refundable payment : latestFirst) {
            Money part = wanted.min(payment.leftOnInvoice());
            if (part.isPositive()) {
                refunds.add(Reservation.of(Ids.next(), payment.allocation(), noteId, part, part, input.reason()));
                wanted = wanted.minus(part);
            }
        }
        CreditNote note = CreditNoteRules.book(
                books,
                invoice,
                books.newNote(noteId, cut).reason(input.reason()),
                paidPart,
                Money.sum(invoice.currency(), refunds, Reservation::amount));
        books.invoice(invoice.id())
                .filter(after -> after.status() == InvoiceStatus.CANCELLED)
                .ifPresent(cancelled -> CancelAndWriteOffRules.returnCoupon(books, cancelled));
        return new Outcome(note, refunds);
    }

    /**
     * What of the payment lies on the balance goes first. The rest needs a credit note, all of which is paid back, also where the
     * invoice still has a balance. Money that was credited and spent cannot be refunded too.
     */
    public static Reservation refund(
            Books books, PaymentRemainder standing, UUID id, @Nullable Money wanted, @Nullable String reason) {
        Refundable payment = standing.payment();
        Money amount = requireNonNullElse(wanted, payment.left());
        if (amount.isZero()) {
            throw Problem.conflict("nothing_to_refund", "The payment has been refunded in full.");
        }
        if (amount.compareTo(payment.left()) > 0) {
            throw Problem.invalid(
                            "amount", "must not be more than the " + payment.left() + " that is left of the payment")
                    .coded("refund_too_large");
        }
        Money fromInvoice = amount.minus(standing.onBalance()).atLeastZero();
        if (fromInvoice.isZero()) {
            return Reservation.of(id, payment.allocation(), null, amount, fromInvoice, reason);
        }
        Money most = creditable(books, standing);
        if (fromInvoice.compareTo(most) > 0) {
            throw Problem.conflict(
                    "credit_spent",
                    "Part of this payment was credited to the customer and has been spent. "
                            + standing.onBalance().plus(most) + " can be refunded.");
        }
        Totals cut = new StaffCreditRules(books, standing.invoice().orElseThrow())
                .cut(new CreditInput(reason, null, fromInvoice.amount(), true));
        CreditNote note = CreditNoteRules.book(
                books,
                standing.invoice().orElseThrow(),
                books.newNote(Ids.next(), cut).reason(reason),
                fromInvoice,
                fromInvoice);
        return Reservation.of(id, payment.allocation(), note.id(), amount, fromInvoice, reason);
    }

    private static Money creditable(Books books, PaymentRemainder standing) {
        return standing.invoice()
                .map(invoice -> new StaffCreditRules(books, invoice).most().min(standing.onInvoice()))
                .orElse(Money.zero(standing.onBalance().currency()));
    }
}
