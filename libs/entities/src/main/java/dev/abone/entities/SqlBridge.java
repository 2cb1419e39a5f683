package dev.abone.entities;

import dev.abone.runtime.db.Sql;
import io.vertx.core.Context;
import io.vertx.sqlclient.Row;
import io.vertx.sqlclient.RowSet;
import io.vertx.sqlclient.spi.DatabaseMetadata;
import java.sql.ResultSet;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.hibernate.reactive.adaptor.impl.JdbcNull;
import org.hibernate.reactive.adaptor.impl.ResultSetAdaptor;
import org.hibernate.reactive.pool.ReactiveConnection;

/**
 * Hibernate's connection, which sends its statements through Abone's own {@link Sql}. So they join a transaction that is open, and
 * a failure stays the driver's own, by which a deadlock, a time limit and a broken constraint are told apart.
 */
final class SqlBridge implements ReactiveConnection {
    private final Sql sql;
    private final Context session;

    /** A session must be answered on its own context. */
    SqlBridge(Sql sql, Context session) {
        this.sql = sql;
        this.session = session;
    }

    @Override
    public CompletionStage<ResultSet> selectJdbc(String statement, Object[] values) {
        return send(statement, values).thenApply(ResultSetAdaptor::new);
    }

    @Override
    public CompletionStage<Integer> update(String statement, Object[] values) {
        return send(statement, values).thenApply(RowSet::rowCount);
    }

    @Override
    public CompletionStage<Integer> update(String statement) {
        return update(statement, new Object[0]);
    }

    @Override
    public CompletionStage<Void> update(String statement, Object[] values, boolean mayBatch, Expectation expected) {
        return update(statement, values).thenAccept(rows -> expected.verifyOutcome(rows, -1, statement));
    }

    @Override
    public ReactiveConnection withBatchSize(int size) {
        return this;
    }

    @Override
    public CompletionStage<Void> executeBatch() {
        return CompletableFuture.completedStage(null);
    }

    @Override
    public CompletionStage<Void> close() {
        return CompletableFuture.completedStage(null);
    }

    /** None of Hibernate's, that is. */
    @Override
    public boolean isTransactionInProgress() {
        return false;
    }

    @SuppressWarnings("unchecked") // Mutiny's wrapper gives its delegate without the type of its rows.
    private CompletionStage<RowSet<Row>> send(String statement, Object[] values) {
        Object[] bound = Arrays.stream(values)
                .map(value -> value instanceof JdbcNull absent ? absent.toNullValue() : value)
                .toArray();
        return sql.rows(statement, bound)
                .map(rows -> (RowSet<Row>) rows.getDelegate())
                .emitOn(task -> session.runOnContext(unused -> task.run()))
                .subscribeAsCompletionStage();
    }

    // spotless:off
    @Override public CompletionStage<Void> beginTransaction() { throw unsupported("transactions of its own"); }
    @Override public CompletionStage<Void> commitTransaction() { throw unsupported("transactions of its own"); }
    @Override public CompletionStage<Void> rollbackTransaction() { throw unsupported("transactions of its own"); }
    @Override public CompletionStage<int[]> update(String statement, List<Object[]> batch) { throw unsupported("batches"); }
    @Override public DatabaseMetadata getDatabaseMetadata() { throw unsupported("schema tools"); }
    @Override public CompletionStage<Void> execute(String statement) { throw unsupported("schema tools"); }
    @Override public CompletionStage<Void> executeOutsideTransaction(String statement) { throw unsupported("schema tools"); }
    @Override public CompletionStage<Void> executeUnprepared(String statement) { throw unsupported("schema tools"); }
    @Override public CompletionStage<Result> select(String statement) { throw unsupported("untyped queries"); }
    @Override public CompletionStage<Result> select(String statement, Object[] values) { throw unsupported("untyped queries"); }
    @Override public <T> CompletionStage<T> selectIdentifier(String statement, Object[] values, Class<T> type) { throw unsupported("generated ids"); }
    @Override public <T> CompletionStage<T> insertAndSelectIdentifier(String statement, Object[] values, Class<T> type, String column) { throw unsupported("generated ids"); }
    @Override public CompletionStage<ResultSet> insertAndSelectIdentifierAsResultSet(String statement, Object[] values, Class<?> type, String column) { throw unsupported("generated ids"); }
    // spotless:on

    private static UnsupportedOperationException unsupported(String what) {
        return new UnsupportedOperationException("A session on Abone's connection has no " + what);
    }
}
