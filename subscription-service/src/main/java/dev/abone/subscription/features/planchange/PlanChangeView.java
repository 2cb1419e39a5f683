package dev.abone.subscription.features.planchange;

import dev.abone.contracts.peer.Forecast;
import dev.abone.subscription.model.billing.Bill;
import dev.abone.subscription.model.cadence.Cycle;
import dev.abone.subscription.model.subscription.Item;
import dev.abone.subscription.model.subscription.Offer;
import dev.abone.subscription.model.subscription.PlanChangeMode;
import dev.abone.subscription.model.subscription.Proration;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.subscription.rules.forecast.ForecastQuestion;
import dev.abone.subscription.rules.lifecycle.RestartRules;
import dev.abone.subscription.rules.timeline.Timeline;
import dev.abone.values.money.Money;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * {@code net} is {@code charge} less {@code credit}. These are before tax, and after discounts. The credit first comes off what its
 * own invoice still owes. The rest is invoiced when the change takes effect, or goes to the customer's balance if negative.
 *
 * @param discount what the coupon and free days have taken off the charge
 * @param total {@code net} with its tax
 * @param creditWhenPaid of a restart, what the unused days would give back, with tax, if its invoice were paid on that day
 * @param periodTotal a whole period on the new terms, with its tax, and before add-ons and any coupon
 */
@Schema(name = "PlanChange")
public record PlanChangeView(
        UUID subscriptionId,
        @Nullable UUID planId,
        Cycle cycle,
        PlanChangeMode mode,
        LocalDate effectiveDate,
        Currency currency,
        Money credit,
        Money charge,
        Money net,
        Money discount,
        Money tax,
        Money total,
        Money creditWhenPaid,
        Money periodTotal,
        @Nullable UUID invoiceId) {

    /** A change for a later day is lived through on a copy, so that the figures are those that the billing day will come to. */
    public static ForecastQuestion<PlanChangeView> of(
            Timeline timeline, Offer offer, Proration asked, boolean preview) {
        boolean later = asked.effectiveDate().isAfter(timeline.today());
        Timeline then = later ? timeline.rehearsedUntil(asked.effectiveDate()) : timeline.copy();
        Proration done = later ? then.proration().orElse(asked) : asked;
        Optional<UUID> creditId = then.bill(done.billId())
                .filter(bill -> RestartRules.waitsFor(then, bill))
                .flatMap(bill -> RestartRules.closed(then, bill.withStatus(Bill.Status.PAID)))
                .map(Bill::id);
        Subscription subscription = timeline.subscription();
        Money zero = Money.zero(subscription.currency());
        return new ForecastQuestion<>(timeline, done.billId() == null ? List.of() : then.orders(), forecasts -> {
            Optional<Forecast> bill = Optional.ofNullable(done.billId()).map(forecasts::get);
            Money credit = bill.map(Forecast::credit).orElse(zero);
            Money charge = bill.map(Forecast::charge).orElse(zero);
            Money tax = bill.map(Forecast::tax).orElse(zero);
            return new PlanChangeView(
                    subscription.id(),
                    offer.planId(),
                    offer.cycle(),
                    done.mode(),
                    asked.effectiveDate(),
                    subscription.currency(),
                    credit,
                    charge,
                    charge.minus(credit),
                    bill.map(Forecast::discount).orElse(zero),
                    tax,
                    charge.minus(credit).plus(tax),
                    creditId.map(forecasts::get)
                            .map(unused -> unused.credit().minus(unused.tax()))
                            .orElse(zero),
                    subscription
                            .taxed(Money.sum(subscription.currency(), offer.items(), Item::amount))
                            .total(),
                    bill.filter(found -> found.invoice() != null && !preview && !later)
                            .map(Forecast::id)
                            .orElse(null));
        });
    }
}
