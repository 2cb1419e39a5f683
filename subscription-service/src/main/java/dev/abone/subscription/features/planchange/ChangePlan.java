package dev.abone.subscription.features.planchange;

import static java.util.Objects.requireNonNullElse;

import dev.abone.runtime.db.Tx;
import dev.abone.subscription.features.forecast.Forecasts;
import dev.abone.subscription.features.plan.Plans;
import dev.abone.subscription.model.subscription.Note;
import dev.abone.subscription.model.subscription.Offer;
import dev.abone.subscription.model.subscription.PlanChangeMode;
import dev.abone.subscription.model.subscription.Proration;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.subscription.rules.terms.PlanChangeRules;
import dev.abone.subscription.rules.timeline.Timeline;
import dev.abone.subscription.storage.Customers;
import dev.abone.subscription.storage.Timelines;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.UUID;

@Singleton
public class ChangePlan {
    private final Timelines timelines;

    private final Forecasts forecasts;

    ChangePlan(Timelines timelines, Forecasts forecasts) {
        this.forecasts = forecasts;
        this.timelines = timelines;
    }

    /** {@code asCustomer} has the mode chosen as for a customer's own change, where none is given. */
    public Uni<PlanChangeView> change(Tx tx, UUID id, PlanChangeInput input, boolean asCustomer) {
        return timelines
                .lock(tx, id)
                .chain(timeline ->
                        decide(tx, timeline, input, asCustomer, false).call(() -> timelines.save(tx, timeline)));
    }

    public Uni<PlanChangeView> preview(Tx tx, UUID id, PlanChangeInput input, boolean asCustomer) {
        return timelines.lock(tx, id).chain(timeline -> decide(tx, timeline, input, asCustomer, true));
    }

    private Uni<PlanChangeView> decide(
            Tx tx, Timeline timeline, PlanChangeInput input, boolean asCustomer, boolean preview) {
        tx.caller().requireStaffFor("mode", input.mode());
        tx.caller().requireStaffFor("effective_date", input.effectiveDate());
        Subscription subscription = timeline.subscription();
        UUID planId = input.planId() != null
                ? input.planId()
                : Offer.current(subscription).planId();
        if (planId == null) {
            throw Problem.invalid("plan_id", "is required, as the subscription has no plan");
        }
        Note note = new Note(
                requireNonNullElse(input.reason(), "Plan change"), tx.caller().name());
        return tx.get(Customers.TABLE, subscription.customerId())
                .chain(customer -> Plans.offeredTo(tx, planId, customer))
                .map(plan ->
                        plan.offer(requireNonNullElse(input.cycle(), subscription.cycle()), subscription.currency()))
                .chain(offer -> {
                    PlanChangeMode mode = requireNonNullElse(
                            input.mode(),
                            asCustomer ? PlanChangeRules.customersMode(timeline, offer) : PlanChangeMode.PRORATE);
                    Proration asked = PlanChangeRules.request(timeline, offer, mode, input.effectiveDate(), note);
                    return forecasts.of(tx, PlanChangeView.of(timeline, offer, asked, preview));
                });
    }
}
