package dev.abone.invoice.rules.finding;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toSet;

import dev.abone.contracts.reconcile.Finding;
import dev.abone.invoice.model.invoice.Invoice;
import dev.abone.invoice.model.payment.Reservation;
import dev.abone.invoice.model.pricing.Line;
import dev.abone.invoice.model.pricing.Totals;
import dev.abone.invoice.rules.credit.LineRemainder;
import dev.abone.values.money.Money;
import dev.abone.values.time.Period;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Holds what was given back of each document against what it billed, and against what was paid for it. No sum is listed twice. */
final class Miscredits {
    private final DocumentHistory history;
    private final DocumentHistory.Paper billed;
    private final List<CreditedCharge> cuts;
    private final BalanceHistory balanceHistory;

    /** A credit of data format 1 cannot tell two such lines apart. */
    private record Alike(String description, @Nullable Period period) {
        static Alike of(LineRemainder charge) {
            return new Alike(charge.billed().description(), charge.billed().period());
        }
    }

    private Miscredits(
            DocumentHistory history,
            DocumentHistory.Paper billed,
            List<CreditedCharge> cuts,
            BalanceHistory balanceHistory) {
        this.history = history;
        this.billed = billed;
        this.cuts = cuts;
        this.balanceHistory = balanceHistory;
    }

    static Stream<Finding> in(DocumentHistory history, Function<UUID, BalanceHistory> balanceOf) {
        return CreditedCharge.allOf(history).stream().collect(groupingBy(CreditedCharge::invoiceId)).entrySet().stream()
                .flatMap(cuts -> {
                    DocumentHistory.Paper billed = history.paper(cuts.getKey());
                    return new Miscredits(history, billed, cuts.getValue(), balanceOf.apply(billed.customerId()))
                            .findings();
                });
    }

    private Stream<Finding> findings() {
        if (history.isCancelled(billed.id())) {
            return billed.finding(
                    Finding.Kind.UNFUNDED_BALANCE,
                    sumElsewhere(cuts, CreditedCharge::booked),
                    "was given back for its days, and then it was cancelled.");
        }
        Money beyond = beyondItsLines();
        Money excess = beyond.plus(Money.sum(beyond.currency(), cuts, CreditedCharge::excess));
        Optional<Invoice> invoice = history.invoice(billed.id());
        return Stream.of(
                        billed.finding(
                                Finding.Kind.LINE_OVERCREDITED,
                                excess,
                                "more was credited than its lines billed for those days."),
                        billed.finding(
                                Finding.Kind.LOST_CREDIT,
                                excess.negate(),
                                "less was credited than its lines billed for those days."),
                        billed.finding(
                                Finding.Kind.UNFUNDED_BALANCE,
                                invoice.map(this::unfunded).orElse(billed.zero()),
                                "was given back for days that were not paid for."),
                        billed.finding(
                                Finding.Kind.SECOND_CREDIT_NOTE,
                                refundedAgain().minus(beyond),
                                "stayed on the balance, as a refund got a credit note of its own."))
                .flatMap(found -> found);
    }

    private Money beyondItsLines() {
        Map<Alike, List<Line>> charges = history.remainders().chargesOf(billed.id()).stream()
                .collect(groupingBy(Alike::of, mapping(LineRemainder::billed, Collectors.toList())));
        Map<Alike, List<Line>> credits = cuts.stream()
                .collect(
                        groupingBy(cut -> Alike.of(cut.charge()), mapping(CreditedCharge::worth, Collectors.toList())));
        return Money.sum(
                billed.total().currency(),
                credits.entrySet(),
                given -> beyond(requireNonNull(charges.get(given.getKey())), given.getValue()));
    }

    /** Each credit may have rounded its net and its tax up. */
    private Money beyond(List<Line> charges, List<Line> credits) {
        Currency currency = billed.total().currency();
        Totals charged = new Totals(currency, charges);
        Totals credited = new Totals(currency, credits);
        Money rounding = new Money(billed.zero().amount().ulp().multiply(BigDecimal.valueOf(credits.size())), currency);
        List<Money> over =
                List.of(credited.net().minus(charged.net()), credited.tax().minus(charged.tax()));
        return over.stream().anyMatch(part -> part.compareTo(rounding) > 0)
                ? Money.sum(currency, over, Money::atLeastZero)
                : billed.zero();
    }

    /**
     * A credit first comes off what its invoice owes. While that is open, it matters only what still lies on the balance: the rest has
     * lowered another debt. A payment that was taken back did fund the credits before it.
     */
    private Money unfunded(Invoice invoice) {
        List<CreditedCharge> unpaid = cuts.stream()
                .filter(cut -> !cut.offItsInvoice()
                        && (invoice.reopenedOn() == null || cut.in().date().isAfter(invoice.reopenedOn())))
                .toList();
        if (unpaid.isEmpty()) {
            return billed.zero();
        }
        Money putBack = balanceHistory.appliedTo(
                invoice, unpaid.stream().map(cut -> cut.in().id()).collect(toSet()));
        Money given = sumElsewhere(unpaid, CreditedCharge::worth).minus(putBack);
        Money onBalance = sumElsewhere(
                        unpaid.stream().filter(cut -> isNote(cut.in())).toList(), CreditedCharge::worth)
                .minus(putBack)
                .min(balanceHistory.balance(invoice.currency()));
        Money writtenOff = given.min(invoice.amountWrittenOff()).atLeastZero();
        return writtenOff.plus(
                onBalance.min(given.minus(writtenOff)).min(invoice.balance()).atLeastZero());
    }

    /** Refunds that should have paid out a credit which lay on the balance, and credited the invoice again instead. */
    private Money refundedAgain() {
        Money again = billed.zero();
        Money paidOut = billed.zero();
        for (Reservation refund : balanceHistory.refundsOf(billed.id())) {
            Money fromBalance = refund.amount().minus(refund.fromInvoice());
            paidOut = paidOut.plus(fromBalance);
            UUID noteId = refund.creditNoteId();
            // A note that staff asked for is older than its refunds, and is meant as a credit of its own.
            if (noteId != null && refund.id().compareTo(noteId) < 0 && fromBalance.isZero()) {
                Instant then = history.paper(noteId).createdAt();
                List<CreditedCharge> earlier = cuts.stream()
                        .filter(cut -> isNote(cut.in())
                                && cut.in().namesNoLine()
                                && cut.in().createdAt().isBefore(then))
                        .toList();
                Money atHand = sumElsewhere(earlier, CreditedCharge::worth)
                        .minus(paidOut)
                        .min(balanceHistory.balanceBefore(noteId, refund.currency()));
                again = again.plus(refund.amount().min(atHand.minus(again)).atLeastZero());
            }
        }
        return again;
    }

    /** Of the credits that their invoice does not count. A note gives no more than its total. */
    private Money sumElsewhere(List<CreditedCharge> some, Function<CreditedCharge, Line> as) {
        Currency currency = billed.total().currency();
        Map<UUID, List<CreditedCharge>> byPaper = some.stream()
                .filter(cut -> !cut.offItsInvoice())
                .collect(groupingBy(cut -> cut.in().id()));
        return Money.sum(currency, byPaper.values(), inOne -> {
            Money sum = Money.sum(currency, inOne, cut -> as.apply(cut).total());
            DocumentHistory.Paper in = inOne.get(0).in();
            return isNote(in) ? sum.min(in.total()) : sum;
        });
    }

    private boolean isNote(DocumentHistory.Paper paper) {
        return history.invoice(paper.id()).isEmpty();
    }
}
