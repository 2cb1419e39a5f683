package dev.abone.subscription.rules.billing;

import dev.abone.contracts.event.BillData;
import dev.abone.subscription.model.billing.Coverage;
import dev.abone.subscription.model.billing.PeriodRecord;
import dev.abone.subscription.model.subscription.AddOn;
import dev.abone.subscription.model.subscription.PendingLine;
import dev.abone.subscription.rules.timeline.Timeline;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Keeps an add-on's charge for a billed period, and that period's coverage, in step until the charge is on an invoice that stands. */
public final class WaitingCharges {
    private WaitingCharges() {}

    public static void add(Timeline timeline, int periodNumber, PendingLine charge) {
        timeline.addPendingLines(List.of(new PendingLine(charge.line(), charge.addOnId(), periodNumber)));
        timeline.cover(periodNumber, List.of(Coverage.of(charge)));
    }

    /** Drops those whose first day is later. */
    public static void dropAfter(Timeline timeline, LocalDate day) {
        timeline.billedPeriods()
                .forEach(period -> UnusedDays.giveBack(
                        timeline,
                        period,
                        LocalDate.MIN,
                        coverage ->
                                coverage.isWaiting() && coverage.days().start().isAfter(day)));
    }

    /** The bill has these charges, in this order. */
    static void billed(Timeline timeline, UUID billId, List<PendingLine> charges) {
        for (int i = 0; i < charges.size(); i++) {
            int place = i + 1;
            change(timeline, charges.get(i), Coverage::isWaiting, coverage -> coverage.billedAs(billId, place));
        }
    }

    /** A charge of a bill that is called off, for the days that are still served; empty if there are none. */
    static Optional<PendingLine> unbilled(Timeline timeline, UUID billId, PendingLine charge) {
        if (charge.periodNumber() == null || !timeline.hasLoaded(charge.periodNumber())) {
            return Optional.of(Coverage.of(charge))
                    .flatMap(coverage -> endOf(timeline, charge)
                            .map(last -> coverage.before(last.plusDays(1)))
                            .orElse(Optional.of(coverage)))
                    .map(coverage -> lineOf(charge, coverage));
        }
        return change(
                        timeline,
                        charge,
                        coverage -> billId.equals(coverage.invoiceId()),
                        coverage -> coverage.with()
                                .invoiceId(null)
                                .charge(0)
                                .ofDays(Math.toIntExact(coverage.days().days()))
                                .build())
                .map(coverage -> lineOf(charge, coverage));
    }

    static void shrink(Timeline timeline, PeriodRecord period, Coverage coverage, Optional<Coverage> rest) {
        timeline.addPendingLines(timeline
                .takePendingLines(line -> line.isCharge()
                        && Objects.equals(line.addOnId(), coverage.addOnId())
                        && Objects.equals(line.periodNumber(), period.number()))
                .stream()
                .flatMap(line -> rest.map(left -> lineOf(line, left)).stream())
                .toList());
    }

    private static Optional<Coverage> change(
            Timeline timeline, PendingLine charge, Predicate<Coverage> state, UnaryOperator<Coverage> change) {
        Optional<PeriodRecord> period =
                Optional.ofNullable(charge.periodNumber()).flatMap(timeline::period);
        Optional<Coverage> found = period.stream()
                .flatMap(record -> record.coverage().stream())
                .filter(coverage -> state.test(coverage) && Objects.equals(coverage.addOnId(), charge.addOnId()))
                .findFirst();
        found.ifPresent(one -> timeline.put(period.orElseThrow()
                .withCoverage(period.orElseThrow().coverage().stream()
                        .map(coverage -> coverage.equals(one) ? change.apply(one) : coverage)
                        .toList())));
        return found.map(change);
    }

    private static PendingLine lineOf(PendingLine charge, Coverage coverage) {
        BillData.Line line = charge.line();
        return charge.withLine(new BillData.Line(
                line.description(), line.quantity(), line.unitPrice(), coverage.amount(), coverage.days()));
    }

    private static Optional<LocalDate> endOf(Timeline timeline, PendingLine charge) {
        return timeline.subscription().addOns().stream()
                .filter(addOn -> addOn.id().equals(charge.addOnId()))
                .findFirst()
                .map(AddOn::effectiveTo);
    }
}
