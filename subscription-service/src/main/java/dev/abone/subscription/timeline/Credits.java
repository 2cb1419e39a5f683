package dev.abone.subscription.timeline;

import dev.abone.common.event.BillData;
import dev.abone.common.money.Money;
import dev.abone.common.time.Period;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Gives back the days of a period that will not be used. */
public final class Credits {
    private Credits() {}

    /** Takes the days from {@code from} on off the chosen coverage, and gives the negative lines for them. */
    public static List<PendingLine> take(
            Timeline timeline, PeriodRecord period, LocalDate from, Predicate<Coverage> chosen) {
        List<Coverage> kept = new ArrayList<>();
        List<PendingLine> credits = new ArrayList<>();
        for (Coverage coverage : period.coverage()) {
            Optional<Period> unused = coverage.days().from(from).filter(days -> chosen.test(coverage));
            if (unused.isEmpty()) {
                kept.add(coverage);
                continue;
            }
            Money credit = reallyBilled(timeline, coverage, unused.get()).negate();
            if (!credit.isZero()) {
                credits.add(new PendingLine(
                        new BillData.Line(coverage.description(), BigDecimal.ONE, credit, credit, unused.get()),
                        coverage.addOnId()));
            }
            if (from.isAfter(coverage.days().start())) {
                Money used = coverage.amount()
                        .minus(coverage.amount()
                                .fraction(unused.get().days(), coverage.days().days()));
                kept.add(coverage.with()
                        .days(new Period(coverage.days().start(), from.minusDays(1)))
                        .amount(used)
                        .build());
            }
        }
        if (!kept.equals(period.coverage())) {
            timeline.put(period.withCoverage(kept));
        }
        return credits;
    }

    /** After the invoice's discount and credit notes; and nothing where the invoice was cancelled or given up. */
    private static Money reallyBilled(Timeline timeline, Coverage coverage, Period days) {
        Optional<Bill> bill = timeline.bill(coverage.invoiceId());
        if (bill.filter(found -> !found.isOpen() && found.status() != Bill.Status.PAID)
                .isPresent()) {
            return Money.zero(coverage.amount().currency());
        }
        BigDecimal kept = BigDecimal.valueOf(days.days());
        BigDecimal whole = BigDecimal.valueOf(coverage.days().days());
        if (bill.isPresent() && bill.get().discount().isPositive()) {
            kept = kept.multiply(
                    bill.get().charges().minus(bill.get().discount()).amount());
            whole = whole.multiply(bill.get().charges().amount());
        }
        if (bill.isPresent() && bill.get().credited().isPositive()) {
            kept = kept.multiply(bill.get().total().minus(bill.get().credited()).amount());
            whole = whole.multiply(bill.get().total().amount());
        }
        return coverage.amount().fraction(kept, whole);
    }
}
