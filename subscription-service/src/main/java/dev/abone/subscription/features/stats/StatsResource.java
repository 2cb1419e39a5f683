package dev.abone.subscription.features.stats;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;

import dev.abone.runtime.db.Database;
import dev.abone.runtime.paging.MonthsQuery;
import dev.abone.runtime.paging.Page;
import dev.abone.subscription.model.cadence.Cycle;
import dev.abone.subscription.model.history.RecurringRevenue;
import dev.abone.subscription.model.subscription.SubscriptionStatus;
import dev.abone.values.money.Money;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.Currency;
import java.util.List;
import java.util.function.ToLongFunction;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/v1/stats")
@Tag(name = "Metrics")
@RolesAllowed({ADMIN, ACCOUNTANT})
public class StatsResource {
    /** One that runs out ends on the day after its last, which is also the day of its churn in the MRR movement. */
    private static final String GROUPS = """
            select status, currency, cycle, count(*) as size,
                coalesce(sum(subtotal - discount) filter (where started), 0) as subtotal,
                coalesce(sum(tax - discount_tax) filter (where started), 0) as tax,
                count(*) filter (where ended_on >= $1 and start_date <= ends_on) as ended,
                count(*) filter (where start_date <= $1 and (ended_on is null or ended_on >= $1 and start_date <= ends_on)) as live_at_start
            from subscription, lateral (select case when status = 'expired' or status = 'cancelled' and cancel_at_period_end then ends_on + 1
                when status = 'cancelled' then ends_on end as ended_on) ending
            where deleted_at is null group by status, currency, cycle""";

    private static final String UNPAID = """
            select count(*) from bill b join period p on p.id = b.period_id
            where b.status in ('pending', 'failed') and b.period_start < $1 and p.start < $1""";

    private static final String MOVEMENT = """
            select to_char(date, 'YYYY-MM') as month, kind, currency, sum(amount) as amount
            from mrr_change where currency = $1 group by 1, 2, 3""";

    record Group(
            SubscriptionStatus status,
            Currency currency,
            Cycle cycle,
            long size,
            Money subtotal,
            Money tax,
            long ended,
            long liveAtStart) {}

    private final Database database;

    StatsResource(Database database) {
        this.database = database;
    }

    @GET
    @Path("/subscriptions")
    @Operation(summary = "Counts, recurring revenue and this month's churn")
    public Uni<SubscriptionStats> subscriptions() {
        return database.today()
                .map(today -> today.withDayOfMonth(1))
                .chain(month -> Uni.combine()
                        .all()
                        .unis(database.query(Group.class, GROUPS, month), database.number(UNPAID, month))
                        .with(StatsResource::stats));
    }

    @GET
    @Path("/mrr-movement")
    @Operation(
            summary = "How MRR moved in each month, oldest first",
            description = "The last 12 months by default, and at most 120.")
    public Uni<Page<MrrMonth>> movement(@BeanParam MonthsQuery query) {
        return Uni.combine()
                .all()
                .unis(database.today(), database.query(MrrMonth.Sum.class, MOVEMENT, query.currency()))
                .with((today, sums) -> Page.whole(MrrMonth.series(sums, query.currency(), query.months(today))));
    }

    private static SubscriptionStats stats(List<Group> groups, long unpaid) {
        ToLongFunction<SubscriptionStatus> count = status -> groups.stream()
                .filter(g -> g.status() == status)
                .mapToLong(Group::size)
                .sum();
        List<RecurringRevenue.Group> earning = groups.stream()
                .filter(g -> g.status().isRunning())
                .map(g -> new RecurringRevenue.Group(g.currency(), g.cycle(), g.subtotal(), g.tax()))
                .toList();
        return new SubscriptionStats(
                count.applyAsLong(SubscriptionStatus.ACTIVE),
                count.applyAsLong(SubscriptionStatus.TRIALING),
                count.applyAsLong(SubscriptionStatus.PAST_DUE),
                count.applyAsLong(SubscriptionStatus.SUSPENDED),
                count.applyAsLong(SubscriptionStatus.PAUSED),
                count.applyAsLong(SubscriptionStatus.CANCELLED),
                count.applyAsLong(SubscriptionStatus.EXPIRED),
                count.applyAsLong(SubscriptionStatus.INCOMPLETE),
                unpaid,
                RecurringRevenue.byCurrency(earning),
                SubscriptionStats.churn(
                        groups.stream().mapToLong(Group::ended).sum(),
                        groups.stream().mapToLong(Group::liveAtStart).sum()));
    }
}
