package dev.abone.subscription.rules.terms;

import dev.abone.contracts.event.SubscriptionData;
import dev.abone.subscription.model.cadence.Slot;
import dev.abone.subscription.model.subscription.Access;
import dev.abone.subscription.model.subscription.Note;
import dev.abone.subscription.model.subscription.Offer;
import dev.abone.subscription.model.subscription.PlanChangeMode;
import dev.abone.subscription.model.subscription.Proration;
import dev.abone.subscription.model.subscription.ScheduledChange;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.subscription.model.subscription.SubscriptionStatus;
import dev.abone.subscription.rules.billing.WithdrawalRules;
import dev.abone.subscription.rules.lifecycle.RestartRules;
import dev.abone.subscription.rules.timeline.Agenda;
import dev.abone.subscription.rules.timeline.Refusals;
import dev.abone.subscription.rules.timeline.Timeline;
import dev.abone.values.input.Limits;
import dev.abone.values.problem.Problem;
import dev.abone.values.time.Dates;
import java.time.LocalDate;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Takes a request for another plan: now or scheduled. A preview is the same rule with nothing stored. */
public final class PlanChangeRules {
    private PlanChangeRules() {}

    /** A customer's own upgrade is prorated, or restarts under a prepaid policy; their downgrade, or move to a shorter cycle, waits for the period's end. */
    public static PlanChangeMode customersMode(Timeline timeline, Offer offer) {
        if (timeline.subscription().status().access() == Access.NONE
                || timeline.subscription().pause() != null) {
            return PlanChangeMode.RESTART;
        }
        if (offer.isDowngradeOf(timeline.subscription())
                || offer.cycle().months() < timeline.subscription().cycle().months()) {
            return PlanChangeMode.PERIOD_END;
        }
        return timeline.policy().prepaid() ? PlanChangeMode.RESTART : PlanChangeMode.PRORATE;
    }

    /** It replaces a change that was waiting. */
    public static Proration request(
            Timeline timeline, Offer offer, PlanChangeMode mode, @Nullable LocalDate effectiveDate, Note note) {
        LocalDate today = timeline.today();
        check(timeline, offer, mode, effectiveDate);
        dropWaiting(timeline);
        Subscription subscription = timeline.subscription();
        Slot next = subscription.cadence().slot(subscription.cadence().numberOn(today) + 1);
        if (timeline.isHalted() || subscription.status() == SubscriptionStatus.INCOMPLETE) {
            return PlanSwitchRules.whileUnpaid(timeline, offer, note);
        }
        if (mode == PlanChangeMode.PERIOD_END
                || (mode != PlanChangeMode.RESTART && next.period().start().equals(effectiveDate))) {
            schedule(timeline, new ScheduledChange(offer, mode, next.number(), null, note));
            return Proration.nothing(mode, next.period().start());
        }
        if (effectiveDate == null || effectiveDate.equals(today)) {
            return PlanSwitchRules.now(timeline, offer, mode, today, note);
        }
        schedule(timeline, new ScheduledChange(offer, mode, null, effectiveDate, note));
        return Proration.nothing(mode, effectiveDate);
    }

    public static void withdraw(Timeline timeline) {
        if (timeline.subscription().scheduledChange() == null
                && timeline.subscription().restart() == null) {
            throw Problem.conflict("nothing_scheduled", "The subscription has no plan change that waits.");
        }
        dropWaiting(timeline);
    }

    public static Optional<Agenda.Step> nextStep(Timeline timeline) {
        Subscription subscription = timeline.subscription();
        return Optional.ofNullable(subscription.scheduledChange())
                .filter(change -> !timeline.isHalted())
                .map(change -> new Agenda.Step(change.effectiveDate(subscription), () -> apply(timeline, change)));
    }

    private static void apply(Timeline timeline, ScheduledChange change) {
        Subscription subscription = timeline.subscription();
        // Its date may have passed during a suspension, and the period have moved since.
        LocalDate moved = timeline.billedPeriod(subscription.anchorNumber())
                .map(period -> period.chargedDays().start())
                .orElse(subscription.anchorDate());
        LocalDate day = Dates.later(change.effectiveDate(subscription), Dates.earlier(moved, timeline.today()));
        if (change.fromNumber() != null) {
            timeline.changeTerms(
                    subscription
                            .on(subscription.cadence())
                            .taking(change.offer())
                            .withScheduledChange(null),
                    change.note(),
                    day);
        } else if (subscription.pause() != null && change.mode() != PlanChangeMode.RESTART) {
            // There is no running period to split, so it waits for the next one.
            schedule(
                    timeline,
                    new ScheduledChange(
                            change.offer(),
                            change.mode(),
                            subscription.cadence().numberOn(day) + 1,
                            null,
                            change.note()));
        } else {
            timeline.change(subscription.withScheduledChange(null), SubscriptionData.UPDATED);
            timeline.noteProration(PlanSwitchRules.now(timeline, change.offer(), change.mode(), day, change.note()));
        }
    }

    private static void schedule(Timeline timeline, ScheduledChange change) {
        timeline.change(timeline.subscription().withScheduledChange(change), SubscriptionData.UPDATED);
        WithdrawalRules.overtaken(timeline, timeline.today());
    }

    /** What was billed ahead for the change goes with it. During a suspension, the change's day may have passed. */
    private static void dropWaiting(Timeline timeline) {
        RestartRules.withdraw(timeline);
        ScheduledChange change = timeline.subscription().scheduledChange();
        if (change != null) {
            LocalDate dayBefore = change.effectiveDate(timeline.subscription()).minusDays(1);
            timeline.change(timeline.subscription().withScheduledChange(null), SubscriptionData.UPDATED);
            WithdrawalRules.overtaken(timeline, Dates.earlier(timeline.today(), dayBefore));
        }
    }

    private static void check(Timeline timeline, Offer offer, PlanChangeMode mode, @Nullable LocalDate effectiveDate) {
        Subscription subscription = timeline.subscription();
        boolean served = subscription.status().isRunning() || subscription.status() == SubscriptionStatus.TRIALING;
        boolean atPaywall = timeline.policy().prepaid()
                && !subscription.status().isFinal()
                && (subscription.pause() == null || mode == PlanChangeMode.RESTART);
        if (!served && !atPaywall && subscription.status() != SubscriptionStatus.INCOMPLETE) {
            throw Refusals.wrongStatus(subscription, "moved to another plan");
        }
        if (Objects.equals(offer.planId(), Offer.current(subscription).planId())
                && offer.cycle() == subscription.cycle()
                && offer.items().equals(subscription.items())) {
            throw Problem.conflict("same_plan", "The subscription is on this plan and cycle already.");
        }
        if (effectiveDate != null && (mode == PlanChangeMode.PERIOD_END || !served)) {
            throw Problem.invalid(
                    "effective_date",
                    "goes neither with period_end nor with a subscription that is "
                            + subscription.status().code());
        }
        if (effectiveDate != null
                && (effectiveDate.isBefore(timeline.today())
                        || effectiveDate.isAfter(timeline.today().plusDays(Limits.DAYS)))) {
            throw Problem.invalid("effective_date", "must be today or within " + Limits.DAYS + " days after it");
        }
    }
}
