package dev.abone.invoice.rules.finding;

import static java.util.stream.Collectors.toSet;

import dev.abone.contracts.event.BillData;
import dev.abone.contracts.event.BillDataBuilder;
import dev.abone.contracts.event.InvoiceStatus;
import dev.abone.contracts.reconcile.Finding;
import dev.abone.invoice.model.coupon.Coupon;
import dev.abone.invoice.model.coupon.CouponUse;
import dev.abone.invoice.model.invoice.Invoice;
import dev.abone.invoice.model.pricing.Charge;
import dev.abone.invoice.model.pricing.Discount;
import dev.abone.invoice.rules.credit.LineRemainder;
import dev.abone.values.money.Money;
import java.util.Currency;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Charges that a subscription's coupon should have lowered, and did not. */
final class MissedDiscounts {
    private MissedDiscounts() {}

    /** {@code usesOf} gives a subscription's uses, oldest first. */
    static Stream<Finding> in(DocumentHistory history, Map<UUID, List<CouponUse>> usesOf) {
        Stream<Finding> invoices = history.invoices().stream()
                .filter(invoice -> !invoice.status().isUndone() && invoice.status() != InvoiceStatus.WRITTEN_OFF)
                .flatMap(invoice -> heldFor(invoice.id(), usesOf.get(invoice.subscriptionId())).stream()
                        .flatMap(use -> of(history, invoice, use)));
        Set<UUID> reckonedAlone = CreditedCharge.allOf(history).stream()
                .map(CreditedCharge::in)
                .filter(DocumentHistory.Paper::namesNoLine)
                .map(DocumentHistory.Paper::id)
                .collect(toSet());
        Stream<Finding> notes = history.notes().stream()
                .filter(note -> reckonedAlone.contains(note.id()))
                .flatMap(note -> heldFor(note.id(), usesOf.get(note.subscriptionId())).stream()
                        .flatMap(use -> unreached(history, history.paper(note.id()), use, "downgrade", null)));
        return Stream.concat(invoices, notes);
    }

    /** Ids ascend with time, and a bill's is fixed when it is asked for. */
    private static Optional<CouponUse> heldFor(UUID billId, @Nullable List<CouponUse> uses) {
        return Stream.ofNullable(uses)
                .flatMap(List::stream)
                .filter(use -> use.id().compareTo(billId) < 0)
                .reduce((earlier, later) -> later);
    }

    private static Stream<Finding> of(DocumentHistory history, Invoice invoice, CouponUse use) {
        DocumentHistory.Paper paper = history.paper(invoice.id());
        if (invoice.period() == null) {
            return invoice.couponCode() == null
                    ? unreached(history, paper, use, invoice.kind(), invoice.terms())
                    : Stream.empty();
        }
        // Data format 1 took credits off first, and then cut the coupon down to what was left.
        boolean cutDown = invoice.total().isZero()
                && use.coupon().code().equals(invoice.couponCode())
                && paper.namesNoLine()
                && !history.remainders().carriedBy(invoice.id()).isEmpty();
        return cutDown ? missed(history, paper, use, use.coupon().discount()) : Stream.empty();
    }

    /** Data format 1 discounted only a period's own invoice. A coupon for one invoice waited for the next, and so was not lost. */
    private static Stream<Finding> unreached(
            DocumentHistory history,
            DocumentHistory.Paper paper,
            CouponUse use,
            String kind,
            BillData.@Nullable Terms terms) {
        BillData bill = BillDataBuilder.builder()
                .invoiceId(paper.id())
                .customerId(paper.customerId())
                .subscriptionId(use.subscriptionId())
                .kind(kind)
                .dueDate(paper.date())
                .currency(paper.total().currency())
                .lines(List.of())
                .terms(terms)
                .dunningPolicy("")
                .build();
        List<Charge> charges = chargesOf(history, paper);
        return use.coupon().duration() != Coupon.Lasts.ONCE
                        && use.withReplaced(false).reaches(bill, charges)
                ? missed(history, paper, use, use.discountOn(bill, charges))
                : Stream.empty();
    }

    /** With tax, and only for what has not been credited since. */
    private static Stream<Finding> missed(
            DocumentHistory history, DocumentHistory.Paper paper, CouponUse use, Discount due) {
        Currency currency = paper.total().currency();
        Iterator<Money> off =
                due.spreadOver(currency, chargesOf(history, paper)).iterator();
        Money missed = paper.zero();
        for (LineRemainder charge : history.remainders().chargesOf(paper.id())) {
            Money more = off.next().minus(charge.billed().discount());
            if (charge.billed().net().isPositive()) {
                missed = missed.plus(charge.left()
                        .total()
                        .fraction(more.amount(), charge.billed().net().amount()));
            }
        }
        return paper.finding(
                Finding.Kind.MISSED_DISCOUNT,
                missed,
                "more was charged than the coupon " + use.coupon().code() + " leaves.");
    }

    private static List<Charge> chargesOf(DocumentHistory history, DocumentHistory.Paper paper) {
        return history.remainders().chargesOf(paper.id()).stream()
                .map(LineRemainder::billed)
                .map(line -> new Charge(
                        line.description(),
                        line.quantity(),
                        line.unitPrice(),
                        line.amount(),
                        paper.zero(),
                        true,
                        null,
                        line.category(),
                        line.period()))
                .toList();
    }
}
