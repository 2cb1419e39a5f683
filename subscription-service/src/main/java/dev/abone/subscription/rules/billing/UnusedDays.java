package dev.abone.subscription.rules.billing;

import dev.abone.contracts.event.BillData;
import dev.abone.contracts.event.BilledDays;
import dev.abone.subscription.model.billing.Bill;
import dev.abone.subscription.model.billing.Coverage;
import dev.abone.subscription.model.billing.PeriodRecord;
import dev.abone.subscription.model.subscription.Amounts;
import dev.abone.subscription.model.subscription.PendingLine;
import dev.abone.subscription.rules.timeline.Timeline;
import dev.abone.values.money.Money;
import dev.abone.values.time.Period;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The one way in which days are given back: as negative lines that name the charges which paid for them. */
public final class UnusedDays {
    private UnusedDays() {}

    /** The chosen coverage's days from {@code from} on will not be served. A charge that still waits for its invoice just shrinks. */
    public static List<PendingLine> giveBack(
            Timeline timeline, PeriodRecord period, LocalDate from, Predicate<Coverage> chosen) {
        return giveBack(timeline, period, from, chosen, false);
    }

    /** The items' days from {@code from} on are about to be charged at another price. */
    public static List<PendingLine> exchange(Timeline timeline, PeriodRecord period, LocalDate from) {
        return giveBack(timeline, period, from, coverage -> coverage.addOnId() == null, true);
    }

    /** With what data format 1 left out. */
    static List<Coverage> coverageOf(Timeline timeline, PeriodRecord period) {
        return period.coverage().stream()
                .map(coverage -> timeline.bill(coverage.invoiceId())
                        .filter(bill -> coverage.ofDays() == 0)
                        .map(coverage::completedFrom)
                        .orElse(coverage))
                .toList();
    }

    private static List<PendingLine> giveBack(
            Timeline timeline, PeriodRecord period, LocalDate from, Predicate<Coverage> chosen, boolean exchanged) {
        List<Coverage> kept = new ArrayList<>();
        List<PendingLine> credits = new ArrayList<>();
        for (Coverage coverage : coverageOf(timeline, period)) {
            Optional<Period> unused = coverage.days().from(from).filter(days -> chosen.test(coverage));
            if (unused.isEmpty()) {
                kept.add(coverage);
            } else if (coverage.isWaiting()) {
                Optional<Coverage> rest = coverage.before(from)
                        .map(left -> left.withOfDays(Math.toIntExact(left.days().days())));
                WaitingCharges.shrink(timeline, period, coverage, rest);
                rest.ifPresent(kept::add);
            } else {
                lineFor(timeline, period, coverage, unused.get()).ifPresent(credits::add);
                (exchanged && coverage.charge() > 0
                                ? Optional.of(coverage.withSuperseded(true))
                                : coverage.before(from))
                        .ifPresent(kept::add);
            }
        }
        timeline.put(period.withCoverage(kept));
        return credits;
    }

    private static Optional<PendingLine> lineFor(
            Timeline timeline, PeriodRecord period, Coverage coverage, Period unused) {
        if (coverage.amount().isZero()) {
            return Optional.empty();
        }
        Amounts imported = coverage.charge() == 0 && coverage.addOnId() == null ? period.paidBefore() : null;
        BilledDays billed = null;
        if (imported != null) {
            billed = coverage.billed(unused, imported.vatRate());
        } else if (coverage.charge() > 0) {
            billed = coverage.billed(unused, null);
        }
        Money credit = estimate(timeline, coverage, unused).negate();
        return Optional.of(new BillData.Line(
                        coverage.description(), BigDecimal.ONE, credit, credit, unused, null, billed, null))
                .filter(line -> !line.isCharge())
                .map(line -> new PendingLine(line, coverage.addOnId()));
    }

    /** After the invoice's discount and credit notes, as far as they have been heard of. */
    private static Money estimate(Timeline timeline, Coverage coverage, Period days) {
        Optional<Bill> heard = timeline.bill(coverage.invoiceId()).filter(bill -> !bill.isCreditNote());
        Money listed = coverage.amountFor(days);
        if (coverage.superseded()
                || heard.filter(bill -> bill.status() == Bill.Status.CANCELLED).isPresent()) {
            return Money.zero(listed.currency());
        }
        return heard.map(bill -> less(less(listed, bill.discount(), bill.charges()), bill.credited(), bill.total()))
                .orElse(listed);
    }

    private static Money less(Money amount, Money part, Money whole) {
        return part.isPositive() && whole.isPositive()
                ? amount.fraction(whole.minus(part).atLeastZero().amount(), whole.amount())
                : amount;
    }
}
