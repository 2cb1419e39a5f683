package dev.abone.subscription.rules.usage;

import dev.abone.subscription.model.subscription.Access;
import dev.abone.subscription.model.subscription.PlanTerms;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.values.problem.Problem;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;

/**
 * What a customer has to draw on today.
 *
 * @param subscriptions those that have not ended, oldest first
 */
public record Allowance(List<Subscription> subscriptions, List<QuotaUse> uses, long credits, LocalDate today) {

    /** How much of one period's quota is used. A new period has another number, and so a full quota. */
    public record QuotaUse(UUID subscriptionId, int periodNumber, long used) {}

    public Access access() {
        return subscriptions.stream()
                .map(subscription -> subscription.status().access())
                .max(Comparator.naturalOrder())
                .orElse(Access.NONE);
    }

    /** The subscriptions that give at least that much access. */
    List<Subscription> giving(Access least) {
        return subscriptions.stream()
                .filter(subscription -> subscription.status().access().compareTo(least) >= 0)
                .toList();
    }

    long used(Subscription subscription) {
        int number = subscription.cadence().numberOn(today);
        return uses.stream()
                .filter(use -> use.subscriptionId().equals(subscription.id()) && use.periodNumber() == number)
                .mapToLong(QuotaUse::used)
                .sum();
    }

    static long quota(Subscription subscription) {
        return subscription.plan() == null ? 0 : subscription.plan().quota();
    }

    long remaining(Subscription subscription) {
        return quota(subscription) == PlanTerms.UNLIMITED
                ? PlanTerms.UNLIMITED
                : Math.max(0, quota(subscription) - used(subscription));
    }

    public long quotaRemaining() {
        return giving(Access.LIMITED).stream().map(this::remaining).reduce(0L, PlanTerms::add);
    }

    /** The parts of a quantity that quotas cover. The rest is for credits to cover, or nothing is drawn at all. */
    public List<QuotaUse> draw(long quantity) {
        if (!subscriptions.isEmpty() && giving(Access.LIMITED).isEmpty()) {
            throw Problem.conflict(
                    "no_access",
                    "The customer's subscription is "
                            + subscriptions.get(0).status().code() + ".");
        }
        List<QuotaUse> drawn = new ArrayList<>();
        long left = quantity;
        for (Subscription subscription : giving(Access.LIMITED)) {
            long part = remaining(subscription) == PlanTerms.UNLIMITED ? left : Math.min(left, remaining(subscription));
            if (part > 0) {
                drawn.add(new QuotaUse(subscription.id(), subscription.cadence().numberOn(today), part));
                left -= part;
            }
        }
        if (left > Math.max(0, credits)) {
            throw Problem.conflict(
                    "quota_exhausted",
                    "The quota has " + (quantity - left) + " left and the credits " + credits + ", which is less than "
                            + quantity + ".");
        }
        return drawn;
    }
}
