package dev.abone.runtime.db;

import static java.util.Objects.requireNonNull;

import dev.abone.contracts.input.Input;
import dev.abone.runtime.config.Settings;
import io.quarkus.reactive.pg.client.PgPoolCreator;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.RowSet;
import io.vertx.mutiny.sqlclient.SqlClient;
import io.vertx.mutiny.sqlclient.Tuple;
import io.vertx.pgclient.PgBuilder;
import io.vertx.pgclient.PgConnectOptions;
import io.vertx.sqlclient.Pool;
import io.vertx.sqlclient.PoolOptions;
import jakarta.inject.Singleton;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * For reading a few rows by their key, very often. Planning such a query costs more than running it, so here it is planned once. Queries
 * share a connection without waiting for each other's answers, so a slow one would hold up the rest.
 */
@Singleton
class QuickReads extends Sql implements PgPoolCreator {
    private static final int CONNECTIONS = 1;

    private final TimeLimits limits;
    private @Nullable SqlClient client;

    QuickReads(Settings settings) {
        this.limits = TimeLimits.of(settings.queryTimeout());
    }

    /** Quarkus calls this for the main pool, which is the one place where it shows its connection's settings. */
    @Override
    public Pool create(Input input) {
        // The driver would prepare a statement of over 2,048 characters anew each time, and those of wide tables are
        // longer.
        List<PgConnectOptions> servers = input.pgConnectOptionsList().stream()
                .map(server -> new PgConnectOptions(server).setPreparedStatementCacheSqlFilter(sql -> true))
                .toList();
        List<PgConnectOptions> planningOnce = servers.stream()
                .map(server -> new PgConnectOptions(server).addProperty("plan_cache_mode", "force_generic_plan"))
                .toList();
        PoolOptions own =
                new PoolOptions(input.poolOptions()).setMaxSize(CONNECTIONS).setName("quick-reads");
        client = SqlClient.newInstance(limits.applyTo(PgBuilder.client(), own, planningOnce)
                .using(input.vertx())
                .build());
        return limits.applyTo(PgBuilder.pool(), input.poolOptions(), servers)
                .using(input.vertx())
                .build();
    }

    @Override
    Uni<RowSet<Row>> send(String sql, Tuple values) {
        return requireNonNull(client).preparedQuery(sql).execute(values);
    }
}
