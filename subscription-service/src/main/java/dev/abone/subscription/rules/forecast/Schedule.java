package dev.abone.subscription.rules.forecast;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.abone.contracts.peer.Forecast;
import dev.abone.subscription.model.billing.Bill;
import dev.abone.subscription.model.billing.PeriodRecord;
import dev.abone.subscription.model.cadence.Cadence;
import dev.abone.subscription.model.cadence.Slot;
import dev.abone.subscription.model.subscription.Amounts;
import dev.abone.subscription.model.subscription.PendingLine;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.subscription.model.subscription.SubscriptionStatus;
import dev.abone.subscription.rules.billing.BillingRules;
import dev.abone.subscription.rules.billing.PricingRules;
import dev.abone.subscription.rules.lifecycle.CancellationRules;
import dev.abone.subscription.rules.lifecycle.PauseRules;
import dev.abone.subscription.rules.timeline.Refusals;
import dev.abone.subscription.rules.timeline.Timeline;
import dev.abone.values.money.Money;
import dev.abone.values.problem.Problem;
import dev.abone.values.time.Dates;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.IntStream;

/** Every past period and at least the next twelve months. */
public final class Schedule {
    private static final int MONTHS_AHEAD = 12;

    private Schedule() {}

    /** By today's cadence and prices, which needs no other service. */
    public static List<ScheduledPeriod> of(Timeline timeline) {
        Subscription subscription = timeline.subscription();
        NavigableMap<Integer, ScheduledPeriod> schedule = new TreeMap<>();
        timeline.periods().stream()
                .filter(period -> isShown(subscription, period))
                .forEach(period -> schedule.put(period.number(), recorded(timeline, period)));
        List<PendingLine> waiting = subscription.pendingLines();
        for (Slot slot : ahead(timeline)) {
            if (timeline.period(slot.number()).isPresent()) {
                continue;
            }
            if (willBeSkipped(timeline, slot)) {
                schedule.put(slot.number(), unbilled(subscription, slot, PeriodStatus.SKIPPED, List.of()));
            } else {
                schedule.put(slot.number(), unbilled(subscription, slot, PeriodStatus.PENDING, waiting));
                waiting = List.of();
            }
        }
        return List.copyOf(schedule.values());
    }

    /** As the billing days will have it if nothing else happens, with what each invoice will come to. */
    public static ForecastQuestion<List<ScheduledPeriod>> foreseen(Timeline timeline) {
        List<Slot> ahead = ahead(timeline);
        Timeline then = ahead.isEmpty()
                ? timeline.copy()
                : timeline.rehearsedUntil(ahead.get(ahead.size() - 1).dueDate());
        LocalDate horizon = ahead.isEmpty()
                ? LocalDate.MIN
                : ahead.get(ahead.size() - 1).period().start();
        NavigableMap<Integer, ScheduledPeriod> schedule = new TreeMap<>();
        for (ScheduledPeriod period : of(timeline)) {
            boolean halted = period.status() == PeriodStatus.PENDING
                    && then.isHalted()
                    && then.period(period.number()).isEmpty();
            if (halted) {
                BillingRules.bill(then, then.subscription().cadence().slot(period.number()));
            }
            if (timeline.period(period.number()).isPresent() || period.status() == PeriodStatus.SKIPPED) {
                schedule.put(period.number(), period);
            }
        }
        for (PeriodRecord period : then.periods()) {
            Optional<PeriodRecord> known = timeline.period(period.number());
            if (known.isPresent() && Objects.equals(known.get().invoiceId(), period.invoiceId())) {
                schedule.computeIfPresent(period.number(), (number, shown) -> shown.withEnd(period.end()));
            } else if (known.isEmpty()
                    && isShown(timeline.subscription(), period)
                    && !period.start().isAfter(horizon)) {
                schedule.put(period.number(), recorded(then, period));
            }
        }
        return new ForecastQuestion<>(
                timeline,
                then.orders(),
                forecasts -> schedule.values().stream()
                        .map(period -> priced(
                                period,
                                forecasts,
                                timeline.bill(period.invoiceId()).isPresent()))
                        .toList());
    }

    private static ScheduledPeriod priced(ScheduledPeriod period, Map<UUID, Forecast> forecasts, boolean isBilled) {
        return Optional.ofNullable(period.invoiceId())
                .map(forecasts::get)
                .map(Forecast::invoice)
                .map(invoice -> period.with()
                        .subtotal(invoice.subtotal())
                        .tax(invoice.tax())
                        .total(invoice.subtotal().plus(invoice.tax()))
                        .invoiceId(isBilled ? period.invoiceId() : null)
                        .build())
                .orElse(period);
    }

    /** Invoices a period before its time. One that is invoiced already is left as it is. */
    public static void billEarly(Timeline timeline, LocalDate start) {
        Subscription subscription = timeline.subscription();
        ScheduledPeriod period = startingOn(of(timeline), start);
        if (period.status() == PeriodStatus.SKIPPED) {
            throw Problem.conflict(
                    "period_skipped", "The period from " + start + " is skipped, so it cannot be billed.");
        }
        if (period.invoiceId() == null && period.status() == PeriodStatus.PAID) {
            throw Problem.conflict(
                    "period_paid", "The period from " + start + " was paid before Abone, so it cannot be billed.");
        }
        boolean firstIsUnpaid =
                subscription.status() == SubscriptionStatus.INCOMPLETE && period.number() > subscription.nextNumber();
        if (period.invoiceId() == null && (timeline.isHalted() || firstIsUnpaid)) {
            throw Refusals.wrongStatus(subscription, "billed for a new period");
        }
        if (period.invoiceId() == null) {
            BillingRules.bill(timeline, subscription.cadence().slot(period.number()));
        }
    }

    public static ScheduledPeriod startingOn(List<ScheduledPeriod> schedule, LocalDate start) {
        return schedule.stream()
                .filter(period -> period.start().equals(start))
                .findFirst()
                .orElseThrow(() -> Problem.notFound("period that starts on", start));
    }

    private static List<Slot> ahead(Timeline timeline) {
        Subscription subscription = timeline.subscription();
        if (subscription.status().isFinal()) {
            return List.of();
        }
        Cadence cadence = subscription.cadence();
        LocalDate from = Dates.later(
                timeline.today(),
                Dates.later(subscription.startDate(), requireNonNullElse(subscription.billFrom(), LocalDate.MIN)));
        int last = Math.max(cadence.numberOn(from.plusMonths(MONTHS_AHEAD)), cadence.numberOn(from) + 1);
        return IntStream.rangeClosed(subscription.nextNumber(), last)
                .mapToObj(cadence::slot)
                .filter(slot -> !CancellationRules.neverStarts(subscription, slot.number()))
                .toList();
    }

    /** A period that was called off shows only where it will never come. */
    private static boolean isShown(Subscription subscription, PeriodRecord period) {
        return period.state() == PeriodRecord.State.WITHDRAWN
                ? subscription.status().isFinal()
                : period.state() != PeriodRecord.State.REPLACED;
    }

    private static boolean willBeSkipped(Timeline timeline, Slot slot) {
        Subscription subscription = timeline.subscription();
        if (timeline.isHalted()) {
            return slot.period().end().isBefore(timeline.today());
        }
        return PauseRules.startsInPause(subscription, slot)
                && !Dates.reached(
                        requireNonNull(subscription.pause()).resumeDate(),
                        slot.period().end());
    }

    private static ScheduledPeriod recorded(Timeline timeline, PeriodRecord period) {
        Slot slot = new Slot(period.number(), period.period(), period.start(), period.dueDate());
        Amounts paid = period.paidBefore();
        if (paid != null) {
            return new ScheduledPeriod(
                    period.id(),
                    period.number(),
                    period.start(),
                    period.end(),
                    period.dueDate(),
                    period.currency(),
                    paid.subtotal(),
                    paid.tax(),
                    paid.total(),
                    null,
                    PeriodStatus.PAID,
                    null,
                    null);
        }
        return timeline.billOf(period)
                .map(bill -> new ScheduledPeriod(
                        period.id(),
                        period.number(),
                        period.start(),
                        period.end(),
                        period.dueDate(),
                        bill.currency(),
                        bill.subtotal(),
                        bill.tax(),
                        bill.total(),
                        null,
                        statusOf(bill),
                        bill.id(),
                        bill.paidOn()))
                .orElseGet(() -> unbilled(timeline.subscription(), slot, PeriodStatus.SKIPPED, List.of()));
    }

    private static ScheduledPeriod unbilled(
            Subscription subscription, Slot slot, PeriodStatus status, List<PendingLine> waiting) {
        Money subtotal = PricingRules.sum(subscription.currency(), PricingRules.charges(subscription, slot))
                .plus(PricingRules.sum(subscription.currency(), waiting))
                .atLeastZero();
        Amounts amounts = subscription.taxed(subtotal);
        return new ScheduledPeriod(
                PeriodRecord.idOf(subscription.id(), slot.number()),
                slot.number(),
                slot.period().start(),
                slot.period().end(),
                slot.dueDate(),
                subscription.currency(),
                amounts.subtotal(),
                amounts.tax(),
                amounts.total(),
                null,
                status,
                null,
                null);
    }

    private static PeriodStatus statusOf(Bill bill) {
        return switch (bill.status()) {
            case PENDING -> PeriodStatus.PENDING;
            case FAILED -> PeriodStatus.FAILED;
            case PAID -> PeriodStatus.PAID;
            case WRITTEN_OFF -> PeriodStatus.WRITE_OFF;
            case CANCELLED -> PeriodStatus.SKIPPED;
        };
    }
}
