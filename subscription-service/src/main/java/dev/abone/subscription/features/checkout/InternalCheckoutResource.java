package dev.abone.subscription.features.checkout;

import static java.util.Objects.requireNonNull;

import dev.abone.contracts.peer.CheckoutOrder;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.input.Scalars;
import dev.abone.runtime.peer.Internal;
import dev.abone.subscription.features.plan.Plans;
import dev.abone.subscription.features.subscription.CreateSubscription;
import dev.abone.subscription.model.cadence.Cycle;
import dev.abone.subscription.model.selfservice.SelfServiceAction;
import dev.abone.subscription.model.subscription.NewSubscription;
import dev.abone.subscription.model.subscription.NewSubscriptionBuilder;
import dev.abone.subscription.model.subscription.Note;
import dev.abone.subscription.model.subscription.Offer;
import dev.abone.subscription.model.subscription.PlanChangeMode;
import dev.abone.subscription.model.subscription.Restart;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.subscription.rules.lifecycle.RenewalRules;
import dev.abone.subscription.rules.lifecycle.RestartRules;
import dev.abone.subscription.rules.terms.PlanChangeRules;
import dev.abone.subscription.rules.timeline.Timeline;
import dev.abone.subscription.storage.Customers;
import dev.abone.subscription.storage.SelfServiceSettings;
import dev.abone.subscription.storage.Timelines;
import dev.abone.subscription.storage.UsageCreditPurchases;
import dev.abone.values.code.CollectionMethod;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;

/** Gives a checkout the invoice to pay. A plan's invoice is the same however often it is asked for. */
@Internal
@PermitAll
@Path("/internal/checkout-orders")
public class InternalCheckoutResource {
    private static final String ON_A_PLAN =
            "customer_id = $1 and plan is not null and " + Timelines.LIVE + " order by id limit 2";

    private final Database database;
    private final Timelines timelines;
    private final CreateSubscription create;

    InternalCheckoutResource(Database database, Timelines timelines, CreateSubscription create) {
        this.database = database;
        this.timelines = timelines;
        this.create = create;
    }

    @POST
    public Uni<CheckoutOrder.Placed> place(CheckoutOrder order) {
        UUID packId = order.creditPackId();
        return database.transaction(
                order.caller(),
                tx -> packId == null
                        ? forPlan(tx, order)
                        : UsageCreditPurchases.order(tx, order.customerId(), packId, Optional.empty())
                                .map(purchase -> new CheckoutOrder.Placed(purchase.id(), null)));
    }

    private Uni<CheckoutOrder.Placed> forPlan(Tx tx, CheckoutOrder order) {
        return tx.list(Timelines.SUBSCRIPTIONS, ON_A_PLAN, order.customerId()).chain(live -> {
            if (live.size() > 1) {
                throw Problem.conflict(
                        "several_subscriptions",
                        "The customer has several subscriptions. Renew or change one, and pay its invoice.");
            }
            return live.isEmpty()
                    ? subscribe(tx, order)
                    : carryOn(tx, order, live.get(0).id());
        });
    }

    private Uni<CheckoutOrder.Placed> subscribe(Tx tx, CheckoutOrder order) {
        NewSubscription input = NewSubscriptionBuilder.builder()
                .customerId(order.customerId())
                .planId(order.planId())
                .cycle(cycleOf(order).orElse(null))
                .couponCode(order.couponCode())
                .collection(CollectionMethod.CARD)
                .trialDays(0)
                .build();
        return create.create(tx, input, Optional.empty())
                .chain(created -> timelines.lock(tx, created.id()))
                .map(timeline -> timeline.openBills().stream()
                        .findFirst()
                        .filter(bill -> timeline.subscription().itemsAmount().isPositive())
                        .map(bill -> new CheckoutOrder.Placed(
                                bill.id(), timeline.subscription().id()))
                        .orElseThrow(() -> Problem.conflict(
                                "nothing_owed", "The plan is free. Subscribe to it without a checkout.")));
    }

    private Uni<CheckoutOrder.Placed> carryOn(Tx tx, CheckoutOrder order, UUID id) {
        return timelines
                .lock(tx, id)
                .chain(timeline -> tx.get(Customers.TABLE, order.customerId())
                        .chain(customer -> Plans.offeredTo(tx, requireNonNull(order.planId()), customer))
                        .map(plan -> plan.offer(
                                cycleOf(order).orElse(timeline.subscription().cycle()),
                                timeline.subscription().currency()))
                        .call(offer -> isLike(offer, Offer.current(timeline.subscription()))
                                ? Unis.done()
                                : SelfServiceSettings.allow(tx, SelfServiceAction.PLAN_CHANGE))
                        .map(offer -> new CheckoutOrder.Placed(invoiceFor(timeline, offer, order), id))
                        .call(() -> timelines.save(tx, timeline)));
    }

    /** The same plan is renewed, and another begins afresh when it is paid. */
    private static UUID invoiceFor(Timeline timeline, Offer offer, CheckoutOrder order) {
        Subscription subscription = timeline.subscription();
        if (order.couponCode() != null && !order.couponCode().equalsIgnoreCase(subscription.couponCode())) {
            throw Problem.invalid("coupon_code", "goes only with a new subscription");
        }
        Restart waiting = subscription.restart();
        if (waiting != null && isLike(offer, waiting.offer())) {
            return waiting.invoiceId();
        }
        Note note = new Note("Checkout", order.caller().name());
        if (isLike(offer, Offer.current(subscription))) {
            RestartRules.withdraw(timeline);
            return RenewalRules.renew(timeline, note);
        }
        PlanChangeRules.request(timeline, offer, PlanChangeMode.RESTART, null, note);
        return Optional.ofNullable(timeline.subscription().restart())
                .map(Restart::invoiceId)
                .orElseThrow(() -> Problem.conflict(
                        "nothing_owed", "There is nothing to pay for this change. Make it without a checkout."));
    }

    private static boolean isLike(Offer one, Offer other) {
        return Objects.equals(one.planId(), other.planId()) && one.cycle() == other.cycle();
    }

    private static Optional<Cycle> cycleOf(CheckoutOrder order) {
        return Optional.ofNullable(order.cycle()).map(code -> Scalars.given("cycle", Cycle.class, code));
    }
}
