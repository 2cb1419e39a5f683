package dev.abone.subscription.storage;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Sql;
import dev.abone.subscription.model.billing.Bill;
import dev.abone.subscription.model.billing.Coverage;
import dev.abone.subscription.model.billing.PeriodRecord;
import dev.abone.subscription.model.billing.Policies;
import dev.abone.subscription.model.billing.Policy;
import dev.abone.subscription.model.customer.Site;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.subscription.rules.agenda.SubscriptionAgenda;
import dev.abone.subscription.rules.timeline.Timeline;
import dev.abone.subscription.rules.timeline.TimelineContext;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers what timelines need, in the same four queries for one subscription or a batch. */
@Singleton
public class TimelineLoader {
    /** Each subscription's are found by the index, whatever the planner believes of the table. */
    private static final String RECENT_PERIODS = """
            ctid = any(array(select p.ctid from unnest($1::uuid[], $2::integer[]) wanted (id, first),
                lateral (select ctid from period where subscription_id = wanted.id and number >= wanted.first offset 0) p))""";

    private static final String BILLS =
            "subscription_id = any($1) and status in ('pending', 'failed') or id = any($2) order by id";

    public Uni<List<Timeline>> load(
            Sql sql, Collection<Subscription> subscriptions, Collection<UUID> billIds, LocalDate today) {
        List<Integer> firsts = subscriptions.stream()
                .map(s -> Math.min(s.nextNumber(), s.cadence().numberOn(today)) - 1)
                .toList();
        return load(sql, subscriptions, firsts, billIds, today);
    }

    /** With every period that the subscription has had. */
    public Uni<Timeline> loadWhole(Sql sql, Subscription subscription, LocalDate today) {
        return loadWhole(sql, List.of(subscription), today).map(timelines -> timelines.get(0));
    }

    public Uni<List<Timeline>> loadWhole(Sql sql, List<Subscription> subscriptions, LocalDate today) {
        return load(sql, subscriptions, Collections.nCopies(subscriptions.size(), 0), List.of(), today);
    }

    private Uni<List<Timeline>> load(
            Sql sql,
            Collection<Subscription> subscriptions,
            List<Integer> firsts,
            Collection<UUID> billIds,
            LocalDate today) {
        if (subscriptions.isEmpty()) {
            return Unis.of(List.of());
        }
        List<UUID> ids = subscriptions.stream().map(Subscription::id).toList();
        return sql.list(Timelines.PERIODS, RECENT_PERIODS, ids, firsts.toArray(Integer[]::new))
                .chain(periods -> Uni.combine()
                        .all()
                        .unis(
                                sql.list(Timelines.BILLS, BILLS, ids, withBillsOf(periods, billIds)),
                                context(sql, subscriptions))
                        .with((bills, context) -> assemble(subscriptions, periods, bills, context, today)));
    }

    Uni<Function<Subscription, TimelineContext>> context(Sql sql, Collection<Subscription> subscriptions) {
        List<UUID> siteIds = subscriptions.stream()
                .map(Subscription::siteId)
                .filter(Objects::nonNull)
                .toList();
        return Uni.combine()
                .all()
                .unis(policies(sql), sql.byIds(Sites.TABLE, siteIds))
                .with((policies, sites) -> subscription -> new TimelineContext(
                        SubscriptionAgenda.ALL_STEPS,
                        policies,
                        Optional.ofNullable(subscription.siteId())
                                .map(sites::get)
                                .map(Site::snapshot)
                                .orElse(null)));
    }

    public static Uni<Policies> policies(Sql sql) {
        return sql.query(
                        Policy.class,
                        "select code, lead_days, trial_lead_days, prepaid from dunning_policy order by code")
                .map(Policies::new);
    }

    private static Set<UUID> withBillsOf(List<PeriodRecord> periods, Collection<UUID> billIds) {
        Stream<@Nullable UUID> ofPeriods = periods.stream()
                .flatMap(period -> Stream.concat(
                        Stream.ofNullable(period.invoiceId()),
                        period.coverage().stream().map(Coverage::invoiceId)));
        return Stream.concat(ofPeriods.filter(Objects::nonNull), billIds.stream())
                .collect(toSet());
    }

    private static List<Timeline> assemble(
            Collection<Subscription> subscriptions,
            List<PeriodRecord> periods,
            List<Bill> bills,
            Function<Subscription, TimelineContext> context,
            LocalDate today) {
        Map<UUID, List<PeriodRecord>> periodsOf = periods.stream().collect(groupingBy(PeriodRecord::subscriptionId));
        Map<UUID, List<Bill>> billsOf = bills.stream().collect(groupingBy(Bill::subscriptionId));
        return subscriptions.stream()
                .map(s -> new Timeline(
                        s,
                        context.apply(s),
                        periodsOf.getOrDefault(s.id(), List.of()),
                        billsOf.getOrDefault(s.id(), List.of()),
                        today))
                .toList();
    }
}
