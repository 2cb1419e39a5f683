package dev.abone.subscription.rules.billing;

import static java.util.stream.Collectors.toSet;

import dev.abone.contracts.event.BillData;
import dev.abone.contracts.event.BillDataBuilder;
import dev.abone.contracts.event.EventType;
import dev.abone.contracts.peer.BillOrder;
import dev.abone.subscription.model.billing.Bill;
import dev.abone.subscription.model.billing.BillKind;
import dev.abone.subscription.model.billing.Coverage;
import dev.abone.subscription.model.billing.PeriodRecord;
import dev.abone.subscription.model.cadence.Alignment;
import dev.abone.subscription.model.cadence.Slot;
import dev.abone.subscription.model.subscription.Access;
import dev.abone.subscription.model.subscription.PendingLine;
import dev.abone.subscription.model.subscription.PlanTerms;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.subscription.model.subscription.Suspension;
import dev.abone.subscription.rules.timeline.Timeline;
import dev.abone.values.entity.Ids;
import dev.abone.values.time.Dates;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns periods and loose lines into bills. */
public final class BillingRules {
    private BillingRules() {}

    /** The day on which the billing day invoices a period. */
    public static LocalDate invoiceDay(Timeline timeline, Slot slot) {
        boolean afterTrial = BillKind.of(timeline.subscription(), slot) == BillKind.TRIAL_CONVERSION;
        return slot.dueDate()
                .minusDays(
                        afterTrial
                                ? timeline.policy().trialLeadDays()
                                : timeline.policy().leadDays());
    }

    public static Bill bill(Timeline timeline, Slot slot) {
        boolean past = timeline.isImport() && slot.dueDate().isBefore(timeline.today());
        return bill(timeline, slot, past ? BillKind.IMPORTED : BillKind.of(timeline.subscription(), slot));
    }

    public static Bill bill(Timeline timeline, Slot slot, BillKind kind) {
        return bill(timeline, slot, kind, PricingRules.charges(timeline.subscription(), slot));
    }

    /** Bills a period that service returns in: a calendar month in full, any other from that day. */
    public static void billResumed(Timeline timeline, Slot slot, LocalDate day) {
        Subscription subscription = timeline.subscription();
        List<PendingLine> charges = subscription.alignment() == Alignment.CALENDAR
                ? PricingRules.charges(subscription, slot)
                : PricingRules.charges(subscription, slot, day);
        bill(timeline, slot.dueOn(Dates.later(slot.dueDate(), day)), BillKind.of(subscription, slot), charges);
    }

    /**
     * Bills the period that service has started in before its billing day, if there is one. It is owed whatever comes next. Under a
     * prepaid policy, the days before a suspension were grace.
     */
    public static void billStarted(Timeline timeline, LocalDate lastDay) {
        Subscription subscription = timeline.subscription();
        Suspension suspension = subscription.suspension();
        LocalDate day = suspension == null ? lastDay : suspension.since();
        boolean served = subscription.status().access() != Access.NONE
                || (suspension != null && !timeline.policy().prepaid());
        Slot current = subscription.cadence().slotOn(day);
        if (served
                && current.number() >= subscription.nextNumber()
                && timeline.period(current.number()).isEmpty()
                && Dates.reached(current.serviceStart(), day)) {
            bill(timeline, current);
        }
    }

    public static void skip(Timeline timeline, Slot slot) {
        timeline.put(PeriodRecord.of(timeline.subscription(), slot, PeriodRecord.State.SKIPPED, null, List.of()));
    }

    /**
     * Invoices lines that belong to no period's invoice, due today. Where they are expected to come to nothing or less, they are sent as a credit.
     *
     * @param carried those of them that wait again if the invoice is cancelled
     */
    public static Optional<Bill> billLines(
            Timeline timeline, BillKind kind, List<PendingLine> lines, List<PendingLine> carried) {
        if (lines.stream()
                .allMatch(line -> line.isFreeDays()
                        || (line.isCharge() && line.line().amount().isZero()))) {
            return Optional.empty();
        }
        Subscription subscription = timeline.subscription();
        BillData request = request(timeline, kind, lines, subscription.plan()).build();
        Bill bill = Bill.of(subscription, request, carried);
        return Optional.of(
                PricingRules.estimate(subscription, request.lines()).isPositive()
                        ? send(timeline, BillData.CHARGE_DUE, bill, lines)
                        : send(
                                timeline,
                                BillData.CREDIT_DUE,
                                bill.with()
                                        .status(Bill.Status.CANCELLED)
                                        .closedOn(timeline.today())
                                        .build(),
                                lines));
    }

    /** An invoice for terms that have not begun, whatever its sum. */
    public static Bill billOffer(Timeline timeline, BillKind kind, List<PendingLine> lines, @Nullable PlanTerms plan) {
        return send(
                timeline,
                BillData.CHARGE_DUE,
                Bill.of(
                        timeline.subscription(),
                        request(timeline, kind, lines, plan).build(),
                        List.of()),
                lines);
    }

    /** Invoices or credits, now, the chosen lines that were waiting for the next invoice. */
    public static Optional<Bill> billPending(Timeline timeline, BillKind kind, Predicate<PendingLine> chosen) {
        List<PendingLine> lines = timeline.takePendingLines(chosen);
        return billLines(timeline, kind, lines, lines);
    }

    /** For a subscription that has ended. Free days are worth nothing, and lapse. */
    public static void billFinal(Timeline timeline) {
        timeline.takePendingLines(PendingLine::isFreeDays);
        billPending(timeline, BillKind.FINAL, line -> true);
    }

    /** What would be asked if the lines were invoiced today, for a forecast of their worth. */
    public static BillOrder orderFor(Timeline timeline, BillKind kind, List<PendingLine> lines) {
        return new BillOrder(
                BillOrder.Kind.INVOICE,
                request(timeline, kind, lines, timeline.subscription().plan()).build(),
                timeline.today(),
                null);
    }

    private static Bill bill(Timeline timeline, Slot slot, BillKind kind, List<PendingLine> charges) {
        Subscription subscription = timeline.subscription();
        List<PendingLine> carried = Stream.concat(
                        timeline.takePendingLines(line -> !line.isFreeDays()).stream(),
                        FreeDayLines.takeFor(timeline, slot).stream())
                .toList();
        List<PendingLine> lines =
                Stream.concat(charges.stream(), carried.stream()).toList();
        BillData request = request(
                        timeline,
                        kind,
                        lines,
                        PricingRules.termsFor(subscription, slot).plan())
                .periodId(PeriodRecord.idOf(subscription.id(), slot.number()))
                .period(slot.period())
                .dueDate(slot.dueDate())
                .build();
        timeline.put(PeriodRecord.of(
                subscription,
                slot,
                PeriodRecord.State.BILLED,
                request.invoiceId(),
                Coverage.of(charges, request.invoiceId())));
        return send(timeline, BillData.PERIOD_DUE, Bill.of(subscription, request, carried), lines);
    }

    private static Bill send(Timeline timeline, EventType<BillData> type, Bill bill, List<PendingLine> lines) {
        List<PendingLine> charges = lines.stream().filter(PendingLine::isCharge).toList();
        Bill stored = timeline.put(bill, "bill.created");
        timeline.announce(type, bill.request());
        WaitingCharges.billed(timeline, bill.id(), charges);
        markAddOnsBilled(timeline, charges);
        return stored;
    }

    private static BillDataBuilder request(
            Timeline timeline, BillKind kind, List<PendingLine> lines, @Nullable PlanTerms plan) {
        Subscription s = timeline.subscription();
        return BillDataBuilder.builder()
                .invoiceId(Ids.next())
                .customerId(s.customerId())
                .subscriptionId(s.id())
                .version(s.version())
                .kind(kind.code())
                .dueDate(timeline.today())
                .currency(s.currency())
                .lines(lines.stream().map(PendingLine::categorised).toList())
                .vatRate(s.vatRate())
                .fiscalInvoice(s.fiscalInvoice())
                .site(timeline.context().site())
                .terms(new BillData.Terms(
                        plan == null ? null : plan.id(),
                        plan == null ? null : plan.code(),
                        plan == null ? null : plan.name(),
                        s.cycle().code()))
                .collection(timeline.isCollecting() ? s.collection() : null)
                .paymentMethodId(s.paymentMethodId())
                .dunningPolicy(s.dunningPolicy())
                .graceDays(plan == null ? null : plan.graceDays())
                .billingRun(timeline.billingRun());
    }

    private static void markAddOnsBilled(Timeline timeline, List<PendingLine> lines) {
        Set<UUID> ids = lines.stream()
                .map(PendingLine::addOnId)
                .filter(Objects::nonNull)
                .collect(toSet());
        if (!ids.isEmpty()) {
            timeline.keepQuietly(timeline.subscription()
                    .withAddOns(timeline.subscription().addOns().stream()
                            .map(addOn -> ids.contains(addOn.id()) ? addOn.withBilled(true) : addOn)
                            .toList()));
        }
    }
}
