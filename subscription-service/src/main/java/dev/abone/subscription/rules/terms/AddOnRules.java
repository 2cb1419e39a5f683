package dev.abone.subscription.rules.terms;

import static java.util.Comparator.comparing;

import dev.abone.contracts.event.SubscriptionData;
import dev.abone.contracts.peer.Forecast;
import dev.abone.subscription.model.billing.BillKind;
import dev.abone.subscription.model.billing.PeriodRecord;
import dev.abone.subscription.model.subscription.Access;
import dev.abone.subscription.model.subscription.AddOn;
import dev.abone.subscription.model.subscription.PendingLine;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.subscription.rules.billing.BillingRules;
import dev.abone.subscription.rules.billing.PricingRules;
import dev.abone.subscription.rules.billing.UnusedDays;
import dev.abone.subscription.rules.billing.WaitingCharges;
import dev.abone.subscription.rules.forecast.ForecastQuestion;
import dev.abone.subscription.rules.timeline.Agenda;
import dev.abone.subscription.rules.timeline.Refusals;
import dev.abone.subscription.rules.timeline.Timeline;
import dev.abone.values.problem.Problem;
import dev.abone.values.time.Dates;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Add-ons are charged and credited by the day. In a period that is billed already, that is a line on the next invoice. */
public final class AddOnRules {
    private static final int MOST = 500;

    private AddOnRules() {}

    /** Gives what it costs in the periods that are billed already. */
    public static ForecastQuestion<Forecast> add(Timeline timeline, AddOn addOn, boolean invoiceNow) {
        Subscription subscription = timeline.subscription();
        if (subscription.status().access() == Access.NONE) {
            throw Refusals.wrongStatus(subscription, "given an add-on");
        }
        if (subscription.addOns().size() >= MOST) {
            throw Problem.conflict(
                    "too_many_add_ons", "A subscription can have " + MOST + " add-ons, ended ones included.");
        }
        timeline.change(
                subscription.withAddOns(Stream.concat(subscription.addOns().stream(), Stream.of(addOn))
                        .toList()),
                SubscriptionData.UPDATED);
        for (PeriodRecord period : currentAndLater(timeline)) {
            PricingRules.ofAddOn(subscription, subscription.cadence().slot(period.number()), addOn, period.start())
                    .ifPresent(charge -> WaitingCharges.add(timeline, period.number(), charge));
        }
        Predicate<PendingLine> isItsOwn = line -> addOn.id().equals(line.addOnId());
        ForecastQuestion<Forecast> cost = ForecastQuestion.ofLines(
                timeline,
                BillKind.ADD_ON,
                timeline.subscription().pendingLines().stream().filter(isItsOwn).toList());
        if (invoiceNow) {
            BillingRules.billPending(timeline, BillKind.ADD_ON, isItsOwn);
        }
        return cost;
    }

    public static void end(Timeline timeline, UUID id, LocalDate lastDay) {
        AddOn addOn = find(timeline.subscription(), id);
        if (timeline.subscription().status().isFinal() || addOn.status() == AddOn.Status.ENDED) {
            throw Problem.conflict("wrong_status", "The add-on has ended already.");
        }
        LocalDate earliest = Dates.later(
                addOn.effectiveFrom(),
                timeline.subscription()
                        .cadence()
                        .slotOn(timeline.today())
                        .period()
                        .start()
                        .minusDays(1));
        if (lastDay.isBefore(earliest) || (addOn.effectiveTo() != null && lastDay.isAfter(addOn.effectiveTo()))) {
            throw Problem.invalid(
                    "effective_to", "must not be before " + earliest + ", nor after an end that is set already");
        }
        replace(timeline, addOn.withEffectiveTo(lastDay).asOf(timeline.today()));
        currentAndLater(timeline)
                .forEach(period -> timeline.addPendingLines(UnusedDays.giveBack(
                        timeline, period, lastDay.plusDays(1), coverage -> id.equals(coverage.addOnId()))));
    }

    /** As if it had never been added. */
    public static void remove(Timeline timeline, UUID id) {
        Subscription subscription = timeline.subscription();
        if (find(subscription, id).billed()) {
            throw Problem.conflict("add_on_billed", "The add-on has been billed, so it can only be ended.");
        }
        timeline.change(
                subscription
                        .with()
                        .addOns(subscription.addOns().stream()
                                .filter(addOn -> !addOn.id().equals(id))
                                .toList())
                        .pendingLines(subscription.pendingLines().stream()
                                .filter(line -> !id.equals(line.addOnId()))
                                .toList())
                        .build(),
                SubscriptionData.UPDATED);
        timeline.billedPeriods()
                .forEach(period -> timeline.put(period.withCoverage(period.coverage().stream()
                        .filter(coverage -> !id.equals(coverage.addOnId()))
                        .toList())));
    }

    public static AddOn find(Subscription subscription, UUID id) {
        return subscription.addOns().stream()
                .filter(addOn -> addOn.id().equals(id))
                .findFirst()
                .orElseThrow(() -> Problem.notFound("add-on", id));
    }

    public static Optional<Agenda.Step> nextStep(Timeline timeline) {
        return timeline.subscription().addOns().stream()
                .flatMap(addOn ->
                        addOn
                                .nextChange()
                                .map(day -> new Agenda.Step(day, () -> replace(timeline, addOn.asOf(day))))
                                .stream())
                .min(comparing(Agenda.Step::on));
    }

    private static List<PeriodRecord> currentAndLater(Timeline timeline) {
        return timeline.billedPeriods().stream()
                .filter(period -> !period.end().isBefore(timeline.today()))
                .toList();
    }

    private static void replace(Timeline timeline, AddOn changed) {
        Subscription subscription = timeline.subscription();
        timeline.change(
                subscription.withAddOns(subscription.addOns().stream()
                        .map(addOn -> addOn.id().equals(changed.id()) ? changed : addOn)
                        .toList()),
                SubscriptionData.UPDATED);
    }
}
