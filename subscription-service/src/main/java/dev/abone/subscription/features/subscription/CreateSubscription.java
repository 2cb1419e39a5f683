package dev.abone.subscription.features.subscription;

import dev.abone.contracts.event.PaymentMethodData;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Tx;
import dev.abone.subscription.features.plan.Plans;
import dev.abone.subscription.model.customer.Customer;
import dev.abone.subscription.model.plan.Plan;
import dev.abone.subscription.model.subscription.NewSubscription;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.subscription.rules.forecast.ForecastQuestion;
import dev.abone.subscription.rules.forecast.Schedule;
import dev.abone.subscription.rules.forecast.ScheduledPeriod;
import dev.abone.subscription.rules.lifecycle.Presets;
import dev.abone.subscription.rules.timeline.Timeline;
import dev.abone.subscription.storage.Customers;
import dev.abone.subscription.storage.Sites;
import dev.abone.subscription.storage.Timelines;
import dev.abone.values.entity.Identified;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

@Singleton
public class CreateSubscription {
    private final Timelines timelines;
    private final InvoicingLink invoicing;
    private final VatDefaults vat;

    CreateSubscription(Timelines timelines, InvoicingLink invoicing, VatDefaults vat) {
        this.invoicing = invoicing;
        this.timelines = timelines;
        this.vat = vat;
    }

    /** What is already due is invoiced at once. */
    public Uni<Subscription> create(Tx tx, NewSubscription input, Optional<PaymentMethodData> method) {
        return tx.lockOwn(Customers.TABLE, input.customerId())
                .invoke(Customer::requirePresent)
                .call(() -> Sites.named(tx, input.siteId(), input.customerId()))
                .chain(customer -> preset(tx, input, customer, method)
                        .chain(subscription -> start(tx, subscription, customer, input.couponCode())));
    }

    /** Refuses what {@link #create} would, and stores nothing. */
    Uni<SubscriptionPreview> preview(Tx tx, NewSubscription input, Optional<PaymentMethodData> method) {
        return tx.getOwn(tx.caller(), Customers.TABLE, input.customerId())
                .invoke(Customer::requirePresent)
                .call(() -> Sites.named(tx, input.siteId(), input.customerId()))
                .chain(customer -> preset(tx, input, customer, method)
                        .call(subscription -> Timelines.requireFreeSite(tx, subscription))
                        .chain(subscription -> timelines
                                .context(tx, subscription)
                                .map(context -> Timeline.start(subscription, context, tx.today())))
                        .invoke(Timeline::catchUp)
                        .chain(timeline -> foresee(tx, timeline, customer, input.couponCode())));
    }

    private Uni<SubscriptionPreview> foresee(Tx tx, Timeline timeline, Customer customer, @Nullable String couponCode) {
        ForecastQuestion<List<ScheduledPeriod>> schedule = Schedule.foreseen(timeline);
        return invoicing
                .tryOut(tx, timeline.subscription(), customer, couponCode, schedule.orders())
                .map(tried -> SubscriptionPreview.of(
                        timeline, tried.taxFactors(), schedule.answer(Identified.byId(tried.forecasts()))));
    }

    private Uni<Subscription> preset(
            Tx tx, NewSubscription input, Customer customer, Optional<PaymentMethodData> method) {
        return Uni.combine()
                .all()
                .unis(planOf(tx, input, customer), withOneTrial(tx, input))
                .with((plan, checked) -> Presets.apply(
                        checked,
                        new Presets.Named(customer.currency(), plan, method),
                        vat::rateFor,
                        tx.today(),
                        tx.now()));
    }

    /** The coupon is used up in another service, so all that could still refuse the subscription is checked before. */
    private Uni<Subscription> start(Tx tx, Subscription subscription, Customer customer, @Nullable String couponCode) {
        return timelines
                .context(tx, subscription)
                .map(context -> context.policies().named(subscription.dunningPolicy()))
                .chain(() -> Timelines.requireFreeSite(tx, subscription))
                .chain(() -> invoicing.agree(tx, subscription, customer, true, couponCode, List.of()))
                .chain(agreed -> timelines.start(tx, agreed));
    }

    private static Uni<Optional<Plan>> planOf(Tx tx, NewSubscription input, Customer customer) {
        return input.planId() == null
                ? Unis.of(Optional.empty())
                : Plans.offeredTo(tx, input.planId(), customer).map(Optional::of);
    }

    /** A customer cannot get trial after trial by cancelling and subscribing again. */
    private static Uni<NewSubscription> withOneTrial(Tx tx, NewSubscription input) {
        if (tx.caller().customerId() == null) {
            return Unis.of(input);
        }
        return tx.exists(
                        "select from subscription where customer_id = $1 and trial_end is not null", input.customerId())
                .map(had -> had ? input.withTrialDays(0) : input);
    }
}
