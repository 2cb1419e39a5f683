package dev.abone.subscription.model.subscription;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.abone.contracts.event.BillData;
import dev.abone.contracts.event.HeldCoupon;
import dev.abone.contracts.event.SubscriptionData;
import dev.abone.contracts.event.TaxFactors;
import dev.abone.subscription.model.cadence.Alignment;
import dev.abone.subscription.model.cadence.Cadence;
import dev.abone.subscription.model.cadence.Cycle;
import dev.abone.values.code.CollectionMethod;
import dev.abone.values.entity.CustomerOwned;
import dev.abone.values.entity.Deletable;
import dev.abone.values.entity.Entity;
import dev.abone.values.money.Money;
import dev.abone.values.time.Period;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * @param subtotal with {@code tax}, what a whole period costs today; stored so that metrics can be summed in the database
 * @param discount with {@code discount_tax}, what a lasting coupon takes off those
 * @param coupon its terms, until it has run out
 * @param started whether its start date has come
 * @param nextNumber the first period that is neither billed nor skipped
 * @param nextRunOn the next day on which the billing day has something to do here
 * @param lastNumber the last period that will be served, when it will not renew
 * @param endsOn the last day of service, once that is known
 * @param pendingLines charges and credits that wait for the next invoice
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
        @Nullable PlanTerms plan,
        List<Item> items,
        List<AddOn> addOns,
        @Nullable BigDecimal vatRate,
        @Nullable TaxFactors taxFactors,
        @Nullable String couponCode,
        @Nullable HeldCoupon coupon,
        Money cost,
        Money subtotal,
        Money tax,
        Money discount,
        Money discountTax,
        Cycle cycle,
        @Nullable Integer billingDay,
        LocalDate startDate,
        boolean started,
        @Nullable LocalDate billFrom,
        boolean prorateFirstPeriod,
        @Nullable LocalDate trialEnd,
        boolean trialEndingAnnounced,
        LocalDate anchorDate,
        int anchorNumber,
        @Nullable LocalDate priorStart,
        int priorFreeDays,
        int nextNumber,
        @Nullable LocalDate nextRunOn,
        CollectionMethod collection,
        @Nullable UUID paymentMethodId,
        String dunningPolicy,
        boolean fiscalInvoice,
        List<PendingLine> pendingLines,
        @Nullable ScheduledChange scheduledChange,
        @Nullable Restart restart,
        List<PriceRise> priceRises,
        @Nullable Pause pause,
        @Nullable Suspension suspension,
        boolean autoRenew,
        boolean cancelAtPeriodEnd,
        @Nullable Integer lastNumber,
        @Nullable LocalDate endsOn,
        @Nullable String endReason,
        @Nullable String soldBy,
        @Nullable String managedBy,
        @Nullable String notes,
        @Nullable String setupNotes,
        @Nullable Instant deletedAt,
        Instant createdAt)
        implements Entity, CustomerOwned, Deletable, SubscriptionBuilder.With {

    public Alignment alignment() {
        return billingDay == null ? Alignment.ANNIVERSARY : Alignment.CALENDAR;
    }

    /** The periods as they will fall, with a change of cycle that waits for the period's end. */
    public Cadence cadence() {
        Cadence stored = storedCadence();
        return scheduledChange == null || scheduledChange.fromNumber() == null
                ? stored
                : stored.recycled(
                        scheduledChange.fromNumber(), scheduledChange.offer().cycle());
    }

    public Cadence storedCadence() {
        return new Cadence(cycle, billingDay, startDate, anchorDate, anchorNumber, priorStart, priorFreeDays);
    }

    /** Add-ons and cost are per cycle, so on another cycle they keep their worth a month. */
    public Subscription on(Cadence cadence) {
        return with().addOns(addOns.stream()
                        .map(addOn -> addOn.inCycle(cycle, cadence.cycle()))
                        .toList())
                .cost(cost.fraction(cadence.cycle().months(), cycle.months()))
                .cycle(cadence.cycle())
                .billingDay(cadence.billingDay())
                .anchorDate(cadence.anchorDate())
                .anchorNumber(cadence.anchorNumber())
                .priorStart(cadence.priorStart())
                .priorFreeDays(cadence.priorFreeDays())
                .build();
    }

    public Subscription taking(Offer offer) {
        return with().plan(offer.plan())
                .items(offer.items())
                .dunningPolicy(requireNonNullElse(offer.dunningPolicy(), dunningPolicy))
                .priceRises(List.of())
                .build();
    }

    /** With what follows from its other fields: the totals, and the last day. */
    public Subscription derived() {
        Money priced = itemsAmount().plus(addOnsAmount());
        Amounts amounts = taxed(priced);
        Amounts discounted =
                coupon == null ? amounts : taxed(priced.minus(lastingDiscountOn(itemsAmount(), addOnsAmount())));
        amounts.total().withinLimit("items");
        LocalDate last = status.isFinal()
                ? endsOn
                : lastNumber == null
                        ? null
                        : cadence().slot(lastNumber).period().end();
        return with().subtotal(amounts.subtotal())
                .tax(amounts.tax())
                .discount(amounts.subtotal().minus(discounted.subtotal()))
                .discountTax(amounts.tax().minus(discounted.tax()))
                .endsOn(last)
                .build();
    }

    public Subscription deleted(LocalDate today, Instant now) {
        return with().status(SubscriptionStatus.CANCELLED)
                .pause(null)
                .suspension(null)
                .endsOn(status.isFinal() ? endsOn : today)
                .deletedAt(now)
                .build();
    }

    @Override
    public boolean isDeleted() {
        return deletedAt != null;
    }

    public Money itemsAmount() {
        return Money.sum(currency, items, Item::amount);
    }

    public Money addOnsAmount() {
        return Money.sum(
                currency,
                addOns.stream()
                        .filter(addOn -> addOn.status() == AddOn.Status.ACTIVE)
                        .toList(),
                addOn -> addOn.item().amount());
    }

    /** What a coupon that reaches every invoice can be expected to take off. */
    public Money lastingDiscountOn(Money ofItems, Money ofAddOns) {
        Money zero = Money.zero(currency);
        if (coupon == null
                || !coupon.lasting()
                || !(coupon.planIds().isEmpty()
                        || (plan != null && coupon.planIds().contains(plan.id())))) {
            return zero;
        }
        List<String> only = coupon.categories();
        Money base = (only.isEmpty() || only.contains(BillData.Line.SUBSCRIPTION) ? ofItems : zero)
                .plus(only.isEmpty() || only.contains(BillData.Line.ADD_ON) ? ofAddOns : zero);
        return coupon.amountOff() == null
                ? base.percent(requireNonNull(coupon.percentOff()))
                : coupon.amountOff().min(base);
    }

    /** The tax that an amount can expect. The invoice has the last word: under several taxes it may differ by a rounding. */
    public Amounts taxed(Money priced) {
        if (taxFactors == null || (vatRate != null && !taxFactors.exempt())) {
            return new Amounts(priced, priced.percent(requireNonNullElse(vatRate, BigDecimal.ZERO)));
        }
        Money included = priced.fraction(taxFactors.priceOfOne().subtract(BigDecimal.ONE), taxFactors.priceOfOne());
        return new Amounts(priced.minus(included), priced.fraction(taxFactors.taxOfOne(), taxFactors.priceOfOne()));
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

    /** The period that today falls in, or the trial; the first before the start, and none after the end. */
    public @Nullable Period currentPeriod(LocalDate today) {
        return status.isFinal() ? null : cadence().slotOn(today).period();
    }

    /** The days of service left in the trial or the period, today included. */
    public long daysLeft(LocalDate today) {
        Period current = currentPeriod(today);
        return current == null || status.access() == Access.NONE
                ? 0
                : current.from(today).map(Period::days).orElse(0L);
    }

    public SubscriptionData asEvent(LocalDate today) {
        return new SubscriptionData(
                id,
                customerId,
                version,
                siteId,
                plan == null ? null : plan.id(),
                plan == null ? null : plan.code(),
                status.code(),
                status.access().code(),
                pause != null ? pause.reason() : endReason,
                cycle.code(),
                startDate,
                trialEnd,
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
