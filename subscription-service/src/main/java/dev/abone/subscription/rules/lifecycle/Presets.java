package dev.abone.subscription.rules.lifecycle;

import static java.util.Objects.requireNonNullElse;

import dev.abone.contracts.event.PaymentMethodData;
import dev.abone.subscription.model.cadence.Alignment;
import dev.abone.subscription.model.cadence.Cadence;
import dev.abone.subscription.model.cadence.Cycle;
import dev.abone.subscription.model.plan.Plan;
import dev.abone.subscription.model.subscription.Item;
import dev.abone.subscription.model.subscription.ItemInput;
import dev.abone.subscription.model.subscription.NewSubscription;
import dev.abone.subscription.model.subscription.Offer;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.subscription.model.subscription.SubscriptionBuilder;
import dev.abone.subscription.model.subscription.SubscriptionStatus;
import dev.abone.subscription.model.subscription.SubscriptionType;
import dev.abone.values.code.CollectionMethod;
import dev.abone.values.entity.Ids;
import dev.abone.values.money.Money;
import dev.abone.values.problem.Problem;
import dev.abone.values.time.Dates;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Fills in what a new subscription leaves out, and refuses what does not go together. */
public final class Presets {
    private static final int MOST_BILLED_AT_ONCE = 12;

    /** What a request's ids stand for. */
    public record Named(Currency customerCurrency, Optional<Plan> plan, Optional<PaymentMethodData> method) {}

    private Presets() {}

    public static Subscription apply(
            NewSubscription input,
            Named named,
            Function<CollectionMethod, BigDecimal> defaultVat,
            LocalDate today,
            Instant now) {
        SubscriptionType type = input.type();
        Currency currency = requireNonNullElse(input.currency(), named.customerCurrency());
        Cycle cycle = Optional.ofNullable(input.cycle())
                .or(() -> Optional.ofNullable(type).map(SubscriptionType::cycle))
                .or(() -> named.plan().map(Plan::shortestCycle))
                .orElse(Cycle.MONTHLY);
        Optional<Offer> offer = named.plan().map(plan -> plan.offer(cycle, currency));
        int trialDays = requireNonNullElse(
                input.trialDays(), named.plan().map(Plan::trialDays).orElse(0));
        Alignment alignment = alignment(input, cycle, trialDays);
        LocalDate start = requireNonNullElse(input.startDate(), today);
        CollectionMethod collection = collection(input, named);
        Subscription subscription = SubscriptionBuilder.builder()
                .id(Ids.next())
                .version(1)
                .customerId(input.customerId())
                .siteId(input.siteId())
                .status(trialDays > 0 ? SubscriptionStatus.TRIALING : SubscriptionStatus.ACTIVE)
                .type(type)
                .currency(currency)
                .plan(offer.map(Offer::plan).orElse(null))
                .items(items(input, offer, currency))
                .addOns(List.of())
                .vatRate(input.vatRate() == null && type != null ? defaultVat.apply(collection) : input.vatRate())
                .cost(Money.given("cost", requireNonNullElse(input.cost(), BigDecimal.ZERO), currency))
                .cycle(cycle)
                .billingDay(alignment == Alignment.CALENDAR ? requireNonNullElse(input.billingDay(), 1) : null)
                .startDate(start)
                .started(!start.isAfter(today))
                .billFrom(input.billFrom())
                .prorateFirstPeriod(Boolean.TRUE.equals(input.prorateFirstPeriod()))
                .trialEnd(trialDays > 0 ? start.plusDays(trialDays - 1L) : null)
                .anchorDate(Cadence.firstAnchor(alignment, start).plusDays(trialDays))
                .anchorNumber(1)
                .priorStart(trialDays > 0 ? start : null)
                .collection(collection)
                .paymentMethodId(input.paymentMethodId())
                .dunningPolicy(Optional.ofNullable(input.dunningPolicy())
                        .or(() -> offer.map(Offer::dunningPolicy))
                        .orElse("contract"))
                .fiscalInvoice(Boolean.TRUE.equals(input.fiscalInvoice()))
                .pendingLines(List.of())
                .priceRises(List.of())
                .autoRenew(!Boolean.FALSE.equals(input.autoRenew()))
                .soldBy(input.soldBy())
                .managedBy(input.managedBy())
                .notes(input.notes())
                .setupNotes(input.setupNotes())
                .createdAt(now)
                .build();
        checkCollection(subscription, named.method());
        return subscription
                .with()
                .nextNumber(firstBilledNumber(subscription, today))
                .lastNumber(
                        subscription.autoRenew() ? null : subscription.cadence().numberOn(today))
                .build()
                .derived();
    }

    /** Checks the payment method that a request names, or the lack of one. */
    public static void checkCollection(Subscription subscription, Optional<PaymentMethodData> named) {
        boolean byCard = subscription.collection() == CollectionMethod.CARD;
        if (byCard
                && subscription.type() == SubscriptionType.RECURRING_CARD
                && subscription.paymentMethodId() == null) {
            throw Problem.invalid("payment_method_id", "is required for a recurring_card subscription");
        }
        named.ifPresent(method -> {
            if (!method.customerId().equals(subscription.customerId())) {
                throw Problem.invalid("payment_method_id", "is a payment method of another customer");
            }
            if (method.deleted()) {
                throw Problem.invalid("payment_method_id", "has been deleted");
            }
            if (byCard && method.type() != CollectionMethod.CARD) {
                throw Problem.invalid("payment_method_id", "must be a card when collection is card");
            }
        });
    }

    private static List<Item> items(NewSubscription input, Optional<Offer> offer, Currency currency) {
        if (offer.isPresent() == (input.items() != null)) {
            throw Problem.invalid("items", "must be given, or else plan_id, and not both");
        }
        return input.items() == null ? offer.orElseThrow().items() : ItemInput.toItems(input.items(), currency);
    }

    /** A plan is collected by card unless something says otherwise: once the customer has one, it is charged. */
    private static CollectionMethod collection(NewSubscription input, Named named) {
        return Optional.ofNullable(input.collection())
                .or(() -> Optional.ofNullable(input.type()).flatMap(SubscriptionType::collection))
                .or(() -> named.method().map(PaymentMethodData::type))
                .orElse(named.plan().isPresent() ? CollectionMethod.CARD : CollectionMethod.BANK_TRANSFER);
    }

    private static Alignment alignment(NewSubscription input, Cycle cycle, int trialDays) {
        boolean calendarByDefault = input.billingDay() != null || input.type() != null;
        Alignment alignment =
                requireNonNullElse(input.alignment(), calendarByDefault ? Alignment.CALENDAR : Alignment.ANNIVERSARY);
        if (alignment == Alignment.CALENDAR && cycle == Cycle.THIRTY_DAYS) {
            throw Problem.invalid(
                    "cycle", "cannot be 30_days with calendar alignment, which billing_day and type imply");
        }
        if (alignment == Alignment.CALENDAR && trialDays > 0) {
            throw Problem.invalid("trial_days", "must be 0 with calendar alignment, which billing_day and type imply");
        }
        if (alignment == Alignment.ANNIVERSARY && input.billingDay() != null) {
            throw Problem.invalid("billing_day", "goes only with calendar alignment");
        }
        return alignment;
    }

    private static int firstBilledNumber(Subscription subscription, LocalDate today) {
        Cadence cadence = subscription.cadence();
        if (subscription.billFrom() != null) {
            return cadence.firstNumberFrom(subscription.billFrom());
        }
        if (Dates.reached(cadence.slot(MOST_BILLED_AT_ONCE + 1).dueDate(), today)) {
            throw Problem.invalid(
                    "bill_from",
                    "is required, as more than " + MOST_BILLED_AT_ONCE + " periods would be billed at once");
        }
        return 1;
    }
}
