package dev.abone.subscription.contract;

import static java.util.Objects.requireNonNull;

import dev.abone.common.auth.Caller;
import dev.abone.common.db.Database;
import dev.abone.common.db.Sql;
import dev.abone.common.db.Tx;
import dev.abone.common.value.Identified;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;

/** Shows subscriptions to a caller, with the names of their customers and sites. */
@Singleton
public class SubscriptionViews {
    private static final String NAMES = """
            select s.id, c.name as customer_name, t.name as site_name, t.account_no
            from subscription s join customer c on c.id = s.customer_id left join site t on t.id = s.site_id
            where s.id = any($1)""";

    private final Database database;

    SubscriptionViews(Database database) {
        this.database = database;
    }

    public Uni<SubscriptionView> show(Tx tx, Uni<Subscription> changed) {
        return changed.chain(subscription -> show(tx, tx.caller(), tx.today(), List.of(subscription)))
                .map(views -> views.get(0));
    }

    Uni<List<SubscriptionView>> show(Caller caller, List<Subscription> subscriptions) {
        return database.today().chain(today -> show(database, caller, today, subscriptions));
    }

    private static Uni<List<SubscriptionView>> show(
            Sql sql, Caller caller, LocalDate today, List<Subscription> subscriptions) {
        return sql.query(
                        SubscriptionView.Names.class,
                        NAMES,
                        subscriptions.stream().map(Subscription::id).toList())
                .map(Identified::byId)
                .map(names -> subscriptions.stream()
                        .map(s -> SubscriptionView.of(s, requireNonNull(names.get(s.id())), caller, today))
                        .toList());
    }
}
