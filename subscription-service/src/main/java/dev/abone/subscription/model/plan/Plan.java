package dev.abone.subscription.model.plan;

import static java.util.stream.Collectors.joining;

import dev.abone.subscription.model.cadence.Cycle;
import dev.abone.subscription.model.subscription.Item;
import dev.abone.subscription.model.subscription.Offer;
import dev.abone.subscription.model.subscription.PlanTerms;
import dev.abone.values.entity.Entity;
import dev.abone.values.money.Money;
import dev.abone.values.problem.Problem;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * @param country null offers it everywhere
 * @param prices by cycle, before tax
 * @param limits -1 is unlimited
 * @param quota units of usage a period; -1 is unlimited
 */
@RecordBuilder
public record Plan(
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
        Instant createdAt)
        implements Entity, PlanBuilder.With {

    public List<Cycle> cycles() {
        return Arrays.stream(Cycle.values())
                .filter(cycle -> prices.containsKey(cycle.code()))
                .sorted(Comparator.comparingInt(Cycle::months))
                .toList();
    }

    public Cycle shortestCycle() {
        return cycles().get(0);
    }

    /** That cycle if the plan has it, and otherwise its shortest. */
    public Cycle cycleLike(Cycle wanted) {
        return cycles().contains(wanted) ? wanted : shortestCycle();
    }

    public boolean isOfferedIn(String customerCountry) {
        return country == null || country.equals(customerCountry);
    }

    /** The plan as it stands now. A subscriber keeps this snapshot when the plan is edited. */
    public Offer offer(Cycle cycle, Currency wanted) {
        if (!currency.equals(wanted)) {
            throw Problem.invalid("plan_id", "is a plan in another currency: " + currency + ", not " + wanted)
                    .coded("currency_mismatch");
        }
        Money price = prices.get(cycle.code());
        if (price == null) {
            throw Problem.invalid(
                    "cycle",
                    cycles().stream()
                            .map(Cycle::code)
                            .collect(joining(", ", "must be one that the plan has a price for: ", "")));
        }
        return new Offer(
                new PlanTerms(id, code, name, limits, features, quota, graceDays),
                List.of(new Item(name, price, BigDecimal.ONE)),
                cycle,
                dunningPolicy);
    }
}
