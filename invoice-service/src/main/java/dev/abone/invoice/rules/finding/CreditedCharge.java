package dev.abone.invoice.rules.finding;

import static java.util.Objects.requireNonNull;

import dev.abone.invoice.model.invoice.Invoice;
import dev.abone.invoice.model.pricing.Line;
import dev.abone.invoice.model.pricing.Totals;
import dev.abone.invoice.rules.credit.LineRemainder;
import dev.abone.invoice.rules.credit.Remainders;
import dev.abone.values.money.Money;
import dev.abone.values.time.Period;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/**
 * A credit beside the charge that it is for.
 *
 * @param booked as a positive line
 * @param worth the same, at the discount and the tax of the days that it gives back
 */
record CreditedCharge(DocumentHistory.Paper in, boolean offItsInvoice, LineRemainder charge, Line booked, Line worth) {

    static List<CreditedCharge> allOf(DocumentHistory history) {
        return history.remainders().credits().stream()
                .flatMap(credit -> of(history, credit).stream())
                .toList();
    }

    UUID invoiceId() {
        return charge.invoiceId();
    }

    /** Negative where too little was given back. */
    Money excess() {
        return booked.total().minus(worth.total());
    }

    private static Optional<CreditedCharge> of(DocumentHistory history, Remainders.Credit credit) {
        DocumentHistory.Paper in = history.paper(credit.documentId());
        Line booked = credit.line();
        boolean reckonedAlone = !credit.offItsInvoice() && in.namesNoLine();
        Optional<LineRemainder> stretched = reckonedAlone ? stretchedCharge(history, in, booked) : Optional.empty();
        if (stretched.isPresent()) {
            return stretched.map(charge -> new CreditedCharge(
                    in,
                    false,
                    charge,
                    booked,
                    taxed(booked, withoutFreeDays(charge.billed(), booked), charge.billed())));
        }
        return history.remainders()
                .sourceOf(booked)
                // Nothing was credited from an invoice after it was cancelled, so a line of the same name has been
                // mistaken for it.
                .filter(charge -> history.invoice(charge.invoiceId())
                        .map(Invoice::cancelledOn)
                        .filter(in.date()::isAfter)
                        .isEmpty())
                .map(charge -> new CreditedCharge(
                        in,
                        credit.offItsInvoice(),
                        charge,
                        booked,
                        reckonedAlone
                                ? taxed(booked, atItsOwnDiscount(history, charge, booked), charge.billed())
                                : booked));
    }

    /** Data format 1 spread a charge over an extension's free days too. That shows in a credit of just that share. */
    private static Optional<LineRemainder> stretchedCharge(
            DocumentHistory history, DocumentHistory.Paper in, Line credit) {
        Period days = credit.period();
        if (days == null) {
            return Optional.empty();
        }
        return history.invoices().stream()
                .filter(invoice ->
                        invoice.cancelledOn() == null && invoice.createdAt().isBefore(in.createdAt()))
                .flatMap(invoice -> history.remainders().chargesOf(invoice.id()).stream())
                .filter(charge -> charge.billed().description().equals(credit.description())
                        && charge.billed().period() != null
                        && !charge.billed().period().start().isAfter(days.start()))
                .reduce((earlier, later) -> later)
                .filter(charge -> {
                    Period billed = requireNonNull(charge.billed().period());
                    return days.end().isAfter(billed.end())
                            && isAbout(
                                    credit.net(),
                                    charge.billed()
                                            .net()
                                            .fraction(days.days(), new Period(billed.start(), days.end()).days()));
                });
    }

    private static Money withoutFreeDays(Line billed, Line credit) {
        Period paidFor = requireNonNull(billed.period());
        long days = paidFor.from(requireNonNull(credit.period()).start())
                .map(Period::days)
                .orElse(0L);
        return billed.net().fraction(days, paidFor.days());
    }

    /** Data format 1 gave every line the average discount of its invoice. */
    private static Money atItsOwnDiscount(DocumentHistory history, LineRemainder charge, Line credit) {
        Line billed = charge.billed();
        Totals all = new Totals(
                billed.amount().currency(),
                history.remainders().chargesOf(charge.invoiceId()).stream()
                        .map(LineRemainder::billed)
                        .toList());
        if (!all.discount().isPositive() || billed.period() == null || credit.period() == null) {
            return credit.net();
        }
        long days = credit.period().days();
        long of = billed.period().days();
        Money averaged = billed.amount()
                .fraction(
                        all.net().amount().multiply(BigDecimal.valueOf(days)),
                        all.subtotal().amount().multiply(BigDecimal.valueOf(of)));
        Money own = billed.net().fraction(days, of);
        return isAbout(credit.net(), averaged) && !isAbout(credit.net(), own) ? own : credit.net();
    }

    /** Where prices include the tax, a new rate leaves the total as it is. */
    private static Line taxed(Line credit, Money net, Line billed) {
        boolean includesTax = credit.tax().isPositive() && credit.unitPrice().equals(credit.total());
        if (net.equals(credit.net()) && (includesTax || credit.taxRate().compareTo(billed.taxRate()) == 0)) {
            return credit;
        }
        return billed.part(
                BigDecimal.ZERO,
                net,
                i -> billed.net().isZero()
                        ? billed.net()
                        : billed.taxes()
                                .get(i)
                                .amount()
                                .fraction(net.amount(), billed.net().amount()));
    }

    private static boolean isAbout(Money one, Money other) {
        return one.minus(other).amount().abs().compareTo(one.amount().ulp()) <= 0;
    }
}
