package dev.abone.subscription.rules.terms;

import dev.abone.subscription.model.billing.Bill;
import dev.abone.subscription.model.billing.BillKind;
import dev.abone.subscription.model.billing.Coverage;
import dev.abone.subscription.model.billing.PeriodRecord;
import dev.abone.subscription.model.cadence.Cadence;
import dev.abone.subscription.model.cadence.Slot;
import dev.abone.subscription.model.subscription.Note;
import dev.abone.subscription.model.subscription.Offer;
import dev.abone.subscription.model.subscription.PendingLine;
import dev.abone.subscription.model.subscription.PlanChangeMode;
import dev.abone.subscription.model.subscription.Proration;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.subscription.model.subscription.Suspension;
import dev.abone.subscription.rules.billing.BillingRules;
import dev.abone.subscription.rules.billing.FreeDayLines;
import dev.abone.subscription.rules.billing.PricingRules;
import dev.abone.subscription.rules.billing.UnusedDays;
import dev.abone.subscription.rules.billing.WithdrawalRules;
import dev.abone.subscription.rules.lifecycle.RestartRules;
import dev.abone.subscription.rules.timeline.Timeline;
import dev.abone.values.time.Period;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/** Moves a subscription to other terms on a given day. */
final class PlanSwitchRules {
    private PlanSwitchRules() {}

    static Proration now(Timeline timeline, Offer offer, PlanChangeMode mode, LocalDate day, Note note) {
        Subscription subscription = timeline.subscription();
        BillKind kind = offer.isDowngradeOf(subscription) ? BillKind.DOWNGRADE : BillKind.UPGRADE;
        Slot current = subscription.cadence().slotOn(day);
        if (mode == PlanChangeMode.RESTART) {
            return new Proration(mode, day, RestartRules.offer(timeline, offer, kind, note));
        }
        if (hasNothingToSplit(timeline, offer, current, day)) {
            int from = Math.max(1, current.number());
            timeline.changeTerms(
                    subscription
                            .on(subscription.storedCadence().recycled(from, offer.cycle()))
                            .taking(offer),
                    note,
                    day);
            WithdrawalRules.overtaken(timeline, day);
            return Proration.nothing(mode, day);
        }
        // These go first, so that a coupon which they had used is free for what is billed next.
        WithdrawalRules.periodsAfter(
                timeline,
                day,
                (period, bill) -> !Objects.equals(bill.planId(), offer.planId()),
                WithdrawalRules.NEW_TERMS);
        BillingRules.billStarted(timeline, day);
        if (offer.cycle() != subscription.cycle()) {
            return toAnotherCycle(timeline, offer, mode, kind, day, note);
        }
        timeline.changeTerms(timeline.subscription().taking(offer), note, day);
        WithdrawalRules.overtaken(timeline, day);
        return timeline.billedPeriod(current.number())
                .filter(period -> mode == PlanChangeMode.PRORATE)
                .map(period -> prorate(timeline, offer, period, kind, day))
                .orElse(Proration.nothing(mode, day));
    }

    /**
     * At the paywall, the unpaid invoice gives way to one for the new plan. Paying that starts the period, as before. A period that was
     * served to its end stays owed.
     */
    static Proration whileUnpaid(Timeline timeline, Offer offer, Note note) {
        Suspension suspension = timeline.subscription().suspension();
        WithdrawalRules.periodsAfter(
                timeline,
                LocalDate.MIN,
                (period, bill) -> bill.isOpen() && (suspension == null || !suspension.followed(period.end())),
                "Another plan was chosen");
        return now(timeline, offer, PlanChangeMode.RESTART, timeline.today(), note);
    }

    /** In a trial, before the start, or on the first day of a period that is not billed yet. */
    private static boolean hasNothingToSplit(Timeline timeline, Offer offer, Slot current, LocalDate day) {
        if (current.number() == Cadence.TRIAL || day.isBefore(current.serviceStart())) {
            return true;
        }
        return day.equals(current.serviceStart())
                && timeline.period(current.number()).isEmpty()
                && offer.cycle() == timeline.subscription().cycle();
    }

    /** Free days stay free: those that an extension added are not charged, and those that discounted the period discount this too. */
    private static Proration prorate(
            Timeline timeline, Offer offer, PeriodRecord period, BillKind kind, LocalDate day) {
        Period paid = timeline.subscription().cadence().slot(period.number()).paidDays();
        if (day.isAfter(paid.end())) {
            return Proration.nothing(PlanChangeMode.PRORATE, day);
        }
        Period left = paid.from(day).orElseThrow();
        List<PendingLine> credits = UnusedDays.exchange(timeline, period, day);
        List<PendingLine> charges = PricingRules.ofItems(offer.items(), left, paid);
        List<PendingLine> free = FreeDayLines.upTo(
                timeline.bill(period.invoiceId()).map(Bill::carried).orElse(List.of()), left.days());
        Optional<UUID> billId = BillingRules.billLines(
                        timeline,
                        kind,
                        Stream.of(credits, charges, free).flatMap(List::stream).toList(),
                        credits.stream().filter(PendingLine::namesNoInvoice).toList())
                .map(Bill::id);
        billId.ifPresent(id -> timeline.cover(period.number(), Coverage.of(charges, id)));
        return new Proration(PlanChangeMode.PRORATE, day, billId.orElse(null));
    }

    /** The unused days are credited, and a new period starts. */
    private static Proration toAnotherCycle(
            Timeline timeline, Offer offer, PlanChangeMode mode, BillKind kind, LocalDate day, Note note) {
        timeline.billedPeriod(timeline.subscription().cadence().numberOn(day))
                .ifPresent(period ->
                        timeline.addPendingLines(UnusedDays.giveBack(timeline, period, day, coverage -> true)));
        Slot first = RestartRules.cutOver(timeline, offer, day, note);
        return new Proration(mode, day, BillingRules.bill(timeline, first, kind).id());
    }
}
