package dev.abone.runtime.db;

import io.vertx.pgclient.PgConnectOptions;
import io.vertx.sqlclient.ClientBuilder;
import io.vertx.sqlclient.PoolOptions;
import io.vertx.sqlclient.SqlConnectOptions;
import java.time.Duration;
import java.util.List;

/**
 * How long PostgreSQL may work on a statement, and how long a connection may be silent before it is taken for dead.
 *
 * @param slack the time that an answer is given to arrive
 */
record TimeLimits(Duration usual, Duration longWork, Duration slack) {

    /** Long work gets more than a backup holds the outbox for, and less than a job waits for its step. */
    static TimeLimits of(Duration usual) {
        return new TimeLimits(usual, Duration.ofMinutes(3), Duration.ofSeconds(10));
    }

    /** A connection is silent while it rests in the pool too, which is why the pool must let go of idle ones. */
    <C> ClientBuilder<C> applyTo(ClientBuilder<C> client, PoolOptions pool, List<PgConnectOptions> servers) {
        Duration rest = Duration.ofMillis(pool.getIdleTimeoutUnit().toMillis(pool.getIdleTimeout()));
        return client.with(pool)
                .connectingTo(servers.stream().map(this::limited).toList())
                .withConnectHandler(connection ->
                        SilenceLimit.watch(connection, rest.plus(longWork).plus(slack)));
    }

    private SqlConnectOptions limited(PgConnectOptions server) {
        return new PgConnectOptions(server)
                .addProperty("statement_timeout", Long.toString(usual.toMillis()))
                .addProperty("lock_timeout", Long.toString(lockMillis(usual)));
    }

    /** SQL that raises the limits until the transaction ends. */
    String raising() {
        return "set local statement_timeout = " + longWork.toMillis() + "; set local lock_timeout = "
                + lockMillis(longWork);
    }

    /** A wait for a lock ends first, and under a state of its own, as it passes and a slow query does not. */
    private static long lockMillis(Duration statement) {
        return statement.toMillis() * 5 / 6;
    }
}
