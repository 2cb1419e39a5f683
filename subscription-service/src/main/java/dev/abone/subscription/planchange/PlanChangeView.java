package dev.abone.subscription.planchange;

import dev.abone.common.money.Money;
import dev.abone.subscription.cadence.Cycle;
import dev.abone.subscription.contract.Subscription;
import dev.abone.subscription.plan.Offer;
import java.time.LocalDate;
import java.util.Currency;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** {@code net} is invoiced when the change takes effect, or credited to the customer's balance if negative. All are before tax. */
@Schema(name = "PlanChange")
public record PlanChangeView(
        UUID subscriptionId,
        @Nullable UUID planId,
        Cycle cycle,
        Mode mode,
        LocalDate effectiveDate,
        Currency currency,
        Money credit,
        Money charge,
        Money net,
        @Nullable UUID invoiceId) {

    static PlanChangeView of(Subscription subscription, Offer offer, Proration p) {
        return new PlanChangeView(
                subscription.id(),
                offer.planId(),
                offer.cycle(),
                p.mode(),
                p.effectiveDate(),
                subscription.currency(),
                p.credit(),
                p.charge(),
                p.net(),
                p.invoiceId());
    }

    PlanChangeView asPreview() {
        return new PlanChangeView(
                subscriptionId, planId, cycle, mode, effectiveDate, currency, credit, charge, net, null);
    }
}
