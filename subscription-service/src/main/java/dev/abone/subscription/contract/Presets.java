package dev.abone.subscription.contract;

import static java.util.Objects.requireNonNullElse;

import dev.abone.common.event.PaymentMethodData;
import dev.abone.common.money.Money;
import dev.abone.common.problem.Problem;
import dev.abone.common.time.Dates;
import dev.abone.common.value.CollectionMethod;
import dev.abone.common.value.Ids;
import dev.abone.subscription.cadence.Alignment;
import dev.abone.subscription.cadence.Cadence;
import dev.abone.subscription.cadence.Cycle;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Currency;
import java.util.Optional;
import java.util.function.Function;

/** Fills in what a new subscription leaves out, and refuses what does not go together. */
public final class Presets {
    private static final int MOST_BILLED_AT_ONCE = 12;

    private Presets() {}

    public static Subscription apply(
            NewSubscription input,
            Currency customerCurrency,
            Optional<PaymentMethodData> method,
            Function<CollectionMethod, BigDecimal> defaultVat,
            LocalDate today,
            Instant now) {
        SubscriptionType type = input.type();
        Currency currency = requireNonNullElse(input.currency(), customerCurrency);
        Cycle cycle = requireNonNullElse(input.cycle(), type == null ? Cycle.MONTHLY : type.cycle());
        Alignment alignment = alignment(input, cycle);
        LocalDate start = requireNonNullElse(input.startDate(), today);
        CollectionMethod collection = Optional.ofNullable(input.collection())
                .or(() -> Optional.ofNullable(type).flatMap(SubscriptionType::collection))
                .or(() -> method.map(PaymentMethodData::type))
                .orElse(CollectionMethod.BANK_TRANSFER);
        Subscription subscription = SubscriptionBuilder.builder()
                .id(Ids.next())
                .version(1)
                .customerId(input.customerId())
                .siteId(input.siteId())
                .status(SubscriptionStatus.ACTIVE)
                .type(type)
                .currency(currency)
                .items(ItemInput.toItems(input.items(), currency))
                .vatRate(input.vatRate() == null && type != null ? defaultVat.apply(collection) : input.vatRate())
                .cost(Money.given("cost", requireNonNullElse(input.cost(), BigDecimal.ZERO), currency))
                .cycle(cycle)
                .alignment(alignment)
                .billingDay(alignment == Alignment.CALENDAR ? requireNonNullElse(input.billingDay(), 1) : null)
                .startDate(start)
                .billFrom(input.billFrom())
                .prorateFirstPeriod(Boolean.TRUE.equals(input.prorateFirstPeriod()))
                .anchorDate(Cadence.firstAnchor(alignment, start))
                .anchorNumber(1)
                .collection(collection)
                .paymentMethodId(input.paymentMethodId())
                .dunningPolicy(requireNonNullElse(input.dunningPolicy(), "contract"))
                .fiscalInvoice(Boolean.TRUE.equals(input.fiscalInvoice()))
                .soldBy(input.soldBy())
                .managedBy(input.managedBy())
                .notes(input.notes())
                .setupNotes(input.setupNotes())
                .createdAt(now)
                .build()
                .priced();
        checkCollection(subscription, method);
        return subscription.withNextNumber(firstBilledNumber(subscription, today));
    }

    /** Checks the payment method that a request names, or the lack of one. */
    static void checkCollection(Subscription subscription, Optional<PaymentMethodData> named) {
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

    private static Alignment alignment(NewSubscription input, Cycle cycle) {
        boolean calendarByDefault = input.billingDay() != null || input.type() != null;
        Alignment alignment =
                requireNonNullElse(input.alignment(), calendarByDefault ? Alignment.CALENDAR : Alignment.ANNIVERSARY);
        if (alignment == Alignment.CALENDAR && cycle == Cycle.THIRTY_DAYS) {
            throw Problem.invalid(
                    "cycle", "cannot be 30_days with calendar alignment, which billing_day and type imply");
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
