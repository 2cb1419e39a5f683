package dev.abone.subscription.features.subscription;

import static java.util.Objects.requireNonNull;

import dev.abone.contracts.auth.Caller;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.clock.BusinessClock;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Sql;
import dev.abone.runtime.db.Tx;
import dev.abone.subscription.features.forecast.Forecasts;
import dev.abone.subscription.model.subscription.PendingLine;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.subscription.rules.forecast.ForecastQuestion;
import dev.abone.subscription.storage.TimelineLoader;
import dev.abone.subscription.storage.Timelines;
import dev.abone.values.entity.Identified;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.RowSet;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** Shows subscriptions to a caller, with the names of their customers and sites. */
@Singleton
public class SubscriptionViews {
    private static final String NAMES =
            "c.name as customer_name, s.name as site_name, s.account_no from subscription t join customer c on c.id = t.customer_id left join site s on s.id = t.site_id";
    private static final String NAMES_OF_MANY = "select t.id, " + NAMES + " where t.id = any($1)";
    private static final String ONE =
            Timelines.SUBSCRIPTIONS.selectAnd(", " + BusinessClock.SANDBOX_DATE + ", " + NAMES + " where t.id = $1");

    private final Database database;
    private final BusinessClock clock;
    private final TimelineLoader loader;
    private final Forecasts forecasts;

    SubscriptionViews(Database database, BusinessClock clock, TimelineLoader loader, Forecasts forecasts) {
        this.loader = loader;
        this.forecasts = forecasts;
        this.clock = clock;
        this.database = database;
    }

    public Uni<SubscriptionView> show(Tx tx, Uni<Subscription> changed) {
        return changed.chain(subscription -> show(tx, tx.caller(), tx.today(), List.of(subscription)))
                .map(views -> views.get(0));
    }

    Uni<SubscriptionView> read(Caller caller, UUID id) {
        return database.quick().rows(ONE, id).chain(rows -> {
            Optional<Row> found = rows.size() == 0
                    ? Optional.empty()
                    : Optional.of(rows.iterator().next());
            Subscription subscription = caller.own(found.map(Timelines.SUBSCRIPTIONS::read), "subscription", id);
            LocalDate today = clock.today(found.orElseThrow());
            return valued(database, List.of(subscription), today)
                    .map(valued -> SubscriptionView.of(valued.get(0), namesIn(found.orElseThrow()), caller, today));
        });
    }

    Uni<List<SubscriptionView>> show(Caller caller, List<Subscription> subscriptions) {
        return database.today().chain(today -> show(database, caller, today, subscriptions));
    }

    private Uni<List<SubscriptionView>> show(
            Sql sql, Caller caller, LocalDate today, List<Subscription> subscriptions) {
        return sql.rows(
                        NAMES_OF_MANY,
                        subscriptions.stream().map(Subscription::id).toList())
                .map(SubscriptionViews::namesById)
                .chain(names -> valued(sql, subscriptions, today)
                        .map(valued -> valued.stream()
                                .map(s -> SubscriptionView.of(s, requireNonNull(names.get(s.id())), caller, today))
                                .toList()));
    }

    /** Few have a credit waiting, and only for those is the invoice service asked. */
    private Uni<List<Subscription>> valued(Sql sql, List<Subscription> subscriptions, LocalDate today) {
        List<Subscription> crediting = subscriptions.stream()
                .filter(subscription -> !subscription.pendingLines().stream().allMatch(PendingLine::isCharge))
                .toList();
        return crediting.isEmpty()
                ? Unis.of(subscriptions)
                : loader.load(sql, crediting, List.of(), today)
                        .chain(timelines -> forecasts.ofAll(
                                sql,
                                timelines.stream()
                                        .map(ForecastQuestion::withCreditsValued)
                                        .toList()))
                        .map(Identified::byId)
                        .map(valued -> subscriptions.stream()
                                .map(s -> valued.getOrDefault(s.id(), s))
                                .toList());
    }

    private static Map<UUID, SubscriptionView.Names> namesById(RowSet<Row> rows) {
        Map<UUID, SubscriptionView.Names> names = new HashMap<>();
        rows.forEach(row -> names.put(row.getUUID(0), namesIn(row)));
        return names;
    }

    private static SubscriptionView.Names namesIn(Row row) {
        return new SubscriptionView.Names(
                row.getString("customer_name"), row.getString("site_name"), row.getString("account_no"));
    }
}
