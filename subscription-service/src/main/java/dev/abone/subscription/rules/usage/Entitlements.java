package dev.abone.subscription.rules.usage;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import dev.abone.subscription.model.subscription.Access;
import dev.abone.subscription.model.subscription.AddOn;
import dev.abone.subscription.model.subscription.PlanTerms;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.subscription.model.subscription.SubscriptionStatus;
import dev.abone.values.time.Period;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What a customer may do, over all their subscriptions. -1 is unlimited.
 *
 * @param status with the fields after it, of the subscription that gives the most access
 */
public record Entitlements(
        UUID customerId,
        Access access,
        Map<String, Long> limits,
        List<String> features,
        long quota,
        long quotaUsed,
        long quotaRemaining,
        long credits,
        @Nullable SubscriptionStatus status,
        @Nullable UUID subscriptionId,
        @Nullable String planCode,
        @Nullable Period currentPeriod,
        long daysLeft) {

    public static Entitlements of(UUID customerId, Allowance allowance) {
        List<Subscription> giving = allowance.giving(Access.READ_ONLY);
        List<PlanTerms> plans =
                giving.stream().map(Subscription::plan).filter(Objects::nonNull).toList();
        Map<String, Long> limits = new TreeMap<>();
        plans.forEach(plan -> plan.limits().forEach((name, limit) -> limits.merge(name, limit, PlanTerms::add)));
        giving.stream()
                .flatMap(subscription -> subscription.addOns().stream())
                .filter(addOn -> addOn.status() == AddOn.Status.ACTIVE && addOn.limit() != null)
                .forEach(addOn -> limits.merge(requireNonNull(addOn.limit()), addOn.limitIncrease(), PlanTerms::add));
        Optional<Subscription> main = allowance.subscriptions().stream()
                .max(comparing((Subscription s) -> s.status().access()).thenComparing(s -> s.plan() != null));
        return new Entitlements(
                customerId,
                allowance.access(),
                limits,
                plans.stream()
                        .flatMap(plan -> plan.features().stream())
                        .distinct()
                        .toList(),
                giving.stream().map(Allowance::quota).reduce(0L, PlanTerms::add),
                giving.stream().mapToLong(allowance::used).sum(),
                allowance.quotaRemaining(),
                allowance.credits(),
                main.map(Subscription::status).orElse(null),
                main.map(Subscription::id).orElse(null),
                main.map(Subscription::plan).map(PlanTerms::code).orElse(null),
                main.map(s -> s.currentPeriod(allowance.today())).orElse(null),
                main.map(s -> s.daysLeft(allowance.today())).orElse(0L));
    }
}
