package dev.abone.subscription.rules.billing;

import dev.abone.contracts.event.BillDropped;
import dev.abone.subscription.model.billing.Bill;
import dev.abone.subscription.model.billing.PeriodRecord;
import dev.abone.subscription.model.cadence.Slot;
import dev.abone.subscription.model.subscription.PendingLine;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.subscription.rules.timeline.Timeline;
import dev.abone.values.time.Dates;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;

/** Calls off bills. The invoice service cancels the invoice, and what was paid of it goes to the customer's balance. */
public final class WithdrawalRules {
    public static final String NEW_TERMS = "The subscription's terms have changed";

    private WithdrawalRules() {}

    /** Calls off those of the periods billed ahead that are chosen. The agenda bills them afresh if they do come. */
    public static void periodsAfter(
            Timeline timeline, LocalDate day, BiPredicate<PeriodRecord, Bill> chosen, String reason) {
        for (PeriodRecord found : timeline.billedPeriods()) {
            // Calling off one period can change the coverage of the next.
            PeriodRecord period = timeline.billedPeriod(found.number()).orElseThrow();
            if (Dates.later(period.start(), timeline.subscription().startDate()).isAfter(day)) {
                timeline.bill(period.invoiceId())
                        .filter(bill -> chosen.test(period, bill))
                        .ifPresent(bill -> period(timeline, period, reason));
            }
        }
    }

    /** Calls off the periods that were billed ahead for another plan, or other dates, than they will now have. */
    public static void overtaken(Timeline timeline, LocalDate day) {
        periodsAfter(timeline, day, (period, bill) -> !fits(timeline.subscription(), period, bill), NEW_TERMS);
    }

    public static void period(Timeline timeline, PeriodRecord period, String reason) {
        // What other invoices charged for this period is charged again with it, and so is given back.
        timeline.addPendingLines(UnusedDays.giveBack(
                timeline,
                period,
                LocalDate.MIN,
                coverage -> !Objects.equals(coverage.invoiceId(), period.invoiceId())));
        timeline.bill(period.invoiceId())
                .filter(bill -> bill.withdrawnFor() == null)
                .ifPresent(bill -> bill(timeline, bill, reason));
        timeline.put(period.with()
                .state(PeriodRecord.State.WITHDRAWN)
                .coverage(List.of())
                .build());
        timeline.bookmark(
                Math.min(timeline.subscription().nextNumber(), period.number()),
                timeline.subscription().nextRunOn());
    }

    public static void bill(Timeline timeline, Bill bill, String reason) {
        timeline.put(
                bill.with()
                        .status(Bill.Status.CANCELLED)
                        .closedOn(timeline.today())
                        .withdrawnFor(reason)
                        .carried(List.of())
                        .build(),
                "bill.withdrawn");
        for (PendingLine line : bill.carried()) {
            timeline.addPendingLines(
                    line.isCharge()
                            ? WaitingCharges.unbilled(timeline, bill.id(), line).stream()
                                    .toList()
                            : List.of(line));
        }
        timeline.announce(BillDropped.WITHDRAWN, dropped(timeline.subscription(), bill, reason));
    }

    /** Staff have cancelled its invoice. That lets its charges off, and the credits and free days that it carried wait again. */
    public static void cancelledByStaff(Timeline timeline, Bill bill) {
        timeline.put(
                bill.withCarried(
                        bill.carried().stream().filter(PendingLine::isCharge).toList()),
                "bill.cancelled");
        timeline.addPendingLines(
                bill.carried().stream().filter(line -> !line.isCharge()).toList());
        if (timeline.subscription().status().isFinal()) {
            BillingRules.billFinal(timeline);
        }
    }

    /** The bill stays open here until the invoice service has written it off: a payment may get there first. */
    public static void forgive(Timeline timeline, Bill bill, String reason) {
        timeline.announce(BillDropped.FORGIVEN, dropped(timeline.subscription(), bill, reason));
    }

    private static boolean fits(Subscription subscription, PeriodRecord period, Bill bill) {
        Slot slot = subscription.cadence().slot(period.number());
        return slot.period().equals(period.period())
                && Objects.equals(PricingRules.termsFor(subscription, slot).planId(), bill.planId());
    }

    private static BillDropped dropped(Subscription subscription, Bill bill, String reason) {
        return new BillDropped(bill.id(), subscription.customerId(), subscription.id(), subscription.version(), reason);
    }
}
