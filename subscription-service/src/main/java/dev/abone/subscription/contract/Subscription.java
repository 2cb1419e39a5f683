package dev.abone.subscription.contract;

import dev.abone.common.event.SubscriptionData;
import dev.abone.common.money.Money;
import dev.abone.common.time.Period;
import dev.abone.common.value.CollectionMethod;
import dev.abone.common.value.CustomerOwned;
import dev.abone.common.value.Entity;
import dev.abone.subscription.cadence.Alignment;
import dev.abone.subscription.cadence.Cadence;
import dev.abone.subscription.cadence.Cycle;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * @param subtotal with {@code tax}, what a whole period costs; stored so that metrics can be summed in the database
 * @param nextNumber the first period that is neither billed nor skipped
 * @param nextRunOn the next day on which the billing day has something to do here
 * @param endsOn the last day of service, once that is known
 */
@RecordBuilder
public record Subscription(
        UUID id,
        long version,
        UUID customerId,
        @Nullable UUID siteId,
        SubscriptionStatus status,
        @Nullable SubscriptionType type,
        Currency currency,
        List<Item> items,
        @Nullable BigDecimal vatRate,
        Money cost,
        Money subtotal,
        Money tax,
        Cycle cycle,
        Alignment alignment,
        @Nullable Integer billingDay,
        LocalDate startDate,
        @Nullable LocalDate billFrom,
        boolean prorateFirstPeriod,
        LocalDate anchorDate,
        int anchorNumber,
        int nextNumber,
        @Nullable LocalDate nextRunOn,
        CollectionMethod collection,
        @Nullable UUID paymentMethodId,
        String dunningPolicy,
        boolean fiscalInvoice,
        @Nullable Pause pause,
        @Nullable LocalDate endsOn,
        @Nullable String endReason,
        @Nullable String soldBy,
        @Nullable String managedBy,
        @Nullable String notes,
        @Nullable String setupNotes,
        Instant createdAt)
        implements Entity, CustomerOwned, SubscriptionBuilder.With {

    public Cadence cadence() {
        return new Cadence(cycle, billingDay, startDate, anchorDate, anchorNumber);
    }

    public Money total() {
        return subtotal.plus(tax);
    }

    public Money profit() {
        return total().minus(cost);
    }

    public Money margin() {
        return subtotal.minus(cost);
    }

    /** With the subtotal and tax that its items and rate give. */
    public Subscription priced() {
        Amounts amounts = Amounts.taxed(Money.sum(currency, items, Item::amount), vatRate);
        amounts.total().withinLimit("items");
        return withSubtotal(amounts.subtotal()).withTax(amounts.tax());
    }

    /** The period that today falls in; the first before the start, and none after the end. */
    public @Nullable Period currentPeriod(LocalDate today) {
        return status.isFinal()
                ? null
                : cadence()
                        .slot(Math.max(anchorNumber, cadence().numberOn(today)))
                        .period();
    }

    public SubscriptionData asEvent(LocalDate today) {
        return new SubscriptionData(
                id,
                customerId,
                version,
                siteId,
                status.code(),
                status.access().code(),
                pause != null ? pause.reason() : endReason,
                cycle.code(),
                startDate,
                currentPeriod(today),
                collection,
                paymentMethodId,
                dunningPolicy,
                currency,
                subtotal,
                tax,
                total(),
                pause == null ? null : pause.resumeDate(),
                endsOn);
    }
}
