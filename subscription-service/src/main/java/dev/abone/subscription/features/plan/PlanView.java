package dev.abone.subscription.features.plan;

import dev.abone.subscription.model.plan.Plan;
import dev.abone.subscription.model.subscription.Offer;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.values.code.Coded;
import dev.abone.values.entity.Versioned;
import dev.abone.values.money.Money;
import java.time.Instant;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** {@code relation} is set when the plans are listed for a customer who has a subscription in the plan's currency. */
@Schema(name = "Plan")
public record PlanView(
        UUID id,
        long version,
        String code,
        String name,
        @Nullable String description,
        @Nullable String country,
        Currency currency,
        Map<String, Money> prices,
        int trialDays,
        @Nullable String dunningPolicy,
        @Nullable Integer graceDays,
        Map<String, Long> limits,
        List<String> features,
        long quota,
        boolean archived,
        @Nullable Relation relation,
        Instant createdAt)
        implements Versioned {

    public enum Relation implements Coded {
        CURRENT,
        UPGRADE,
        DOWNGRADE
    }

    static PlanView of(Plan plan) {
        return of(plan, Optional.empty());
    }

    static PlanView of(Plan p, Optional<Subscription> held) {
        Relation relation = held.filter(s -> s.currency().equals(p.currency()))
                .map(s -> relation(p, s))
                .orElse(null);
        return new PlanView(
                p.id(),
                p.version(),
                p.code(),
                p.name(),
                p.description(),
                p.country(),
                p.currency(),
                p.prices(),
                p.trialDays(),
                p.dunningPolicy(),
                p.graceDays(),
                p.limits(),
                p.features(),
                p.quota(),
                p.archived(),
                relation,
                p.createdAt());
    }

    private static Relation relation(Plan plan, Subscription held) {
        if (plan.id().equals(Offer.current(held).planId())) {
            return Relation.CURRENT;
        }
        return plan.offer(plan.cycleLike(held.cycle()), held.currency()).isDowngradeOf(held)
                ? Relation.DOWNGRADE
                : Relation.UPGRADE;
    }
}
