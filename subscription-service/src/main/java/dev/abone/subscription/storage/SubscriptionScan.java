package dev.abone.subscription.storage;

import dev.abone.runtime.db.Filter;
import dev.abone.runtime.db.Sql;
import dev.abone.subscription.model.subscription.Subscription;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Goes through many subscriptions in the order of their ids, without holding them all. */
public final class SubscriptionScan {
    public static final int BATCH = 500;

    private SubscriptionScan() {}

    public static Uni<List<Subscription>> batch(Sql sql, Supplier<Filter> which, @Nullable UUID after) {
        Filter filter = which.get().where("id > ?", after);
        return sql.list(Timelines.SUBSCRIPTIONS, filter.sql() + " order by id limit " + BATCH, filter.values());
    }

    public static Uni<Void> all(Sql sql, Supplier<Filter> which, Function<List<Subscription>, Uni<?>> visit) {
        AtomicReference<@Nullable UUID> after = new AtomicReference<>();
        return Multi.createBy()
                .repeating()
                .uni(() -> batch(sql, which, after.get())
                        .call(visit)
                        .invoke(batch -> batch.forEach(found -> after.set(found.id()))))
                .whilst(batch -> batch.size() == BATCH)
                .onItem()
                .ignoreAsUni();
    }
}
