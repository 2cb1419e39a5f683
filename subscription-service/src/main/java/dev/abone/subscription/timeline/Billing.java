package dev.abone.subscription.timeline;

import static java.util.Objects.requireNonNull;

import dev.abone.common.event.BillData;
import dev.abone.common.event.BillDropped;
import dev.abone.common.time.Dates;
import dev.abone.common.time.Period;
import dev.abone.common.value.CollectionMethod;
import dev.abone.common.value.Ids;
import dev.abone.subscription.cadence.Alignment;
import dev.abone.subscription.cadence.Slot;
import dev.abone.subscription.contract.Subscription;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns periods into bills. */
public final class Billing {
    private Billing() {}

    /** The lines of a period at today's prices. */
    public static List<BillData.Line> lines(Subscription subscription, Slot slot) {
        return lines(
                subscription,
                slot,
                subscription.prorateFirstPeriod()
                        ? slot.serviceStart()
                        : slot.period().start());
    }

    private static List<BillData.Line> lines(Subscription subscription, Slot slot, LocalDate from) {
        Period covered = slot.period().from(from).orElseThrow();
        return subscription.items().stream()
                .map(item -> item.lineFor(covered, slot.period()))
                .toList();
    }

    public static void bill(Timeline timeline, Slot slot) {
        bill(
                timeline,
                slot,
                lines(timeline.subscription(), slot),
                timeline.subscription().collection());
    }

    /** Bills a period that is about to be written off: no card must be charged for it in between. */
    public static void billUncollected(Timeline timeline, Slot slot) {
        bill(timeline, slot, lines(timeline.subscription(), slot), null);
    }

    /** Bills a skipped period after all: a calendar month in full, any other from the day of resuming. */
    public static void billResumed(Timeline timeline, Slot slot, LocalDate day) {
        Subscription subscription = timeline.subscription();
        List<BillData.Line> lines = subscription.alignment() == Alignment.CALENDAR
                ? lines(subscription, slot)
                : lines(subscription, slot, day);
        Slot dueNow = new Slot(slot.number(), slot.period(), slot.serviceStart(), Dates.later(slot.dueDate(), day));
        bill(timeline, dueNow, lines, subscription.collection());
    }

    static void skip(Timeline timeline, Slot slot) {
        timeline.put(PeriodRecord.of(timeline.subscription().id(), slot, PeriodRecord.State.SKIPPED, null));
    }

    /** Calls off a period that was billed ahead and is not paid. */
    public static void withdraw(Timeline timeline, PeriodRecord period, Bill bill, String reason) {
        Subscription subscription = timeline.subscription();
        timeline.put(bill.withStatus(Bill.Status.CANCELLED), "bill.withdrawn");
        timeline.put(period.withState(PeriodRecord.State.WITHDRAWN));
        timeline.bookmark(Math.min(subscription.nextNumber(), period.number()), subscription.nextRunOn());
        timeline.announce(BillDropped.WITHDRAWN, dropped(subscription, bill, reason));
    }

    /** The bill stays open here until the invoice service has written it off: a payment may get there first. */
    public static void forgive(Timeline timeline, Bill bill, String reason) {
        timeline.announce(BillDropped.FORGIVEN, dropped(timeline.subscription(), bill, reason));
    }

    private static BillDropped dropped(Subscription subscription, Bill bill, String reason) {
        return new BillDropped(bill.id(), subscription.customerId(), subscription.id(), subscription.version(), reason);
    }

    private static void bill(
            Timeline timeline, Slot slot, List<BillData.Line> lines, @Nullable CollectionMethod collection) {
        Subscription s = timeline.subscription();
        PeriodRecord period = PeriodRecord.of(s.id(), slot, PeriodRecord.State.BILLED, Ids.next());
        BillData request = new BillData(
                requireNonNull(period.invoiceId()),
                s.customerId(),
                s.id(),
                s.version(),
                slot.number() == 1 ? "initial" : "renewal",
                period.id(),
                slot.period(),
                slot.dueDate(),
                s.currency(),
                lines,
                s.vatRate(),
                s.fiscalInvoice(),
                timeline.surroundings().site(),
                collection,
                s.paymentMethodId(),
                s.dunningPolicy(),
                timeline.billingRun());
        timeline.put(period);
        timeline.put(Bill.of(request), "bill.created");
        timeline.announce(BillData.PERIOD_DUE, request);
    }
}
