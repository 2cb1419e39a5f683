package dev.abone.subscription.timeline;

import dev.abone.common.event.BillDropped;
import dev.abone.common.time.Dates;
import dev.abone.subscription.cadence.Slot;
import dev.abone.subscription.contract.Subscription;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;

/** Calls off bills. The invoice service cancels the invoice, and what was paid of it goes to the customer's balance. */
public final class Withdrawing {
    private Withdrawing() {}

    /** Calls off those of the periods billed ahead that are chosen. The agenda bills them afresh if they do come. */
    public static void periodsAfter(
            Timeline timeline, LocalDate day, BiPredicate<PeriodRecord, Bill> chosen, String reason) {
        for (PeriodRecord period : timeline.billedPeriods()) {
            if (Dates.later(period.start(), timeline.subscription().startDate()).isAfter(day)) {
                timeline.bill(period.invoiceId())
                        .filter(bill -> chosen.test(period, bill))
                        .ifPresent(bill -> period(timeline, period, reason));
            }
        }
    }

    /** Calls off the periods that were billed ahead for another plan, or other dates, than they will now have. */
    public static void overtaken(Timeline timeline, LocalDate day) {
        periodsAfter(
                timeline,
                day,
                (period, bill) -> !fits(timeline.subscription(), period, bill),
                "The subscription's terms have changed");
    }

    public static void period(Timeline timeline, PeriodRecord period, String reason) {
        // Add-ons that were charged for this period on other invoices are charged again with it, so they are given
        // back.
        timeline.addPendingLines(Credits.take(
                timeline,
                period,
                period.start(),
                coverage -> !Objects.equals(coverage.invoiceId(), period.invoiceId())));
        timeline.bill(period.invoiceId()).ifPresent(bill -> bill(timeline, bill, reason));
        timeline.put(period.with()
                .state(PeriodRecord.State.WITHDRAWN)
                .coverage(List.of())
                .build());
        timeline.bookmark(
                Math.min(timeline.subscription().nextNumber(), period.number()),
                timeline.subscription().nextRunOn());
    }

    public static void bill(Timeline timeline, Bill bill, String reason) {
        timeline.put(bill.withStatus(Bill.Status.CANCELLED), "bill.withdrawn");
        timeline.addPendingLines(bill.carried());
        timeline.announce(BillDropped.WITHDRAWN, dropped(timeline.subscription(), bill, reason));
    }

    /** The bill stays open here until the invoice service has written it off: a payment may get there first. */
    public static void forgive(Timeline timeline, Bill bill, String reason) {
        timeline.announce(BillDropped.FORGIVEN, dropped(timeline.subscription(), bill, reason));
    }

    private static boolean fits(Subscription subscription, PeriodRecord period, Bill bill) {
        Slot slot = subscription.cadence().slot(period.number());
        return slot.period().equals(period.period())
                && Objects.equals(Pricing.termsFor(subscription, slot).planId(), bill.planId());
    }

    private static BillDropped dropped(Subscription subscription, Bill bill, String reason) {
        return new BillDropped(bill.id(), subscription.customerId(), subscription.id(), subscription.version(), reason);
    }
}
