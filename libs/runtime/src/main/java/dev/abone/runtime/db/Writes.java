package dev.abone.runtime.db;

import static java.util.Objects.requireNonNull;

import dev.abone.contracts.event.CloudEvent;
import dev.abone.contracts.event.EventType;
import dev.abone.runtime.json.Json;
import dev.abone.values.entity.Identified;
import dev.abone.values.entity.Versioned;
import io.smallrye.mutiny.Uni;
import io.vertx.core.buffer.Buffer;
import io.vertx.mutiny.sqlclient.SqlConnection;
import io.vertx.mutiny.sqlclient.Tuple;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The writes that a transaction has not sent yet. Foreign keys are deferred, so the order of tables is free. */
final class Writes {
    private static final String PUBLISH = """
            insert into outbox (topic, key, type, payload, traceparent)
            select topic, key, type, convert_from(payload, 'UTF8'), traceparent
            from unnest($1::text[], $2::text[], $3::text[], $4::bytea[], $5::text[]) g (topic, key, type, payload, traceparent)""";

    private final Map<Table<?>, Map<UUID, Object>> updates = new LinkedHashMap<>();
    private final Map<Table<?>, Set<Column>> changed = new HashMap<>();
    private final Map<Table<?>, Map<UUID, Object>> inserts = new LinkedHashMap<>();
    private final Map<Table<?>, Map<UUID, Object>> copies = new LinkedHashMap<>();
    private final List<OutboxRecord> events = new ArrayList<>();

    private int inserted;

    int inserted() {
        return inserted;
    }

    void insert(Table<?> table, Identified row) {
        inserted++;
        rows(inserts, table).put(row.id(), row);
    }

    void update(Table<?> table, Identified row, List<Column> columns) {
        if (inserts.getOrDefault(table, Map.of()).containsKey(row.id())) {
            insert(table, row);
            return;
        }
        rows(updates, table).put(row.id(), row);
        changed.computeIfAbsent(table, unused -> new HashSet<>()).addAll(columns);
    }

    <T extends Identified & Versioned> void copy(Table<T> table, T row) {
        rows(copies, table)
                .merge(row.id(), row, (kept, given) -> ((Versioned) kept).version() < row.version() ? given : kept);
    }

    void publish(EventType<?> type, CloudEvent<?> event, @Nullable String traceparent) {
        events.add(new OutboxRecord(
                type.topic().kafkaName(), event.partitionkey(), type.name(), Json.utf8(event), traceparent));
    }

    /** Updates go first, so that a row can give up a unique value to a new one. */
    Uni<Void> sendTo(SqlConnection connection) {
        List<Table.Write> writes = new ArrayList<>();
        updates.forEach((table, rows) -> writes.add(table.update(rows.values(), requireNonNull(changed.get(table)))));
        copies.forEach((table, rows) -> writes.add(table.copy(rows.values())));
        inserts.forEach((table, rows) -> writes.add(table.insert(rows.values())));
        Stream.of(updates, changed, copies, inserts).forEach(Map::clear);
        if (!events.isEmpty()) {
            Tuple columns = Tuple.of(
                    column(OutboxRecord::topic),
                    column(OutboxRecord::key),
                    column(OutboxRecord::type),
                    events.stream().map(OutboxRecord::payload).toArray(Buffer[]::new),
                    column(OutboxRecord::traceparent));
            writes.add(new Table.Write(PUBLISH, columns));
            events.clear();
        }
        return writes.isEmpty()
                ? Uni.createFrom().voidItem()
                : Uni.join()
                        .all(writes.stream()
                                .map(write ->
                                        connection.preparedQuery(write.sql()).execute(write.values()))
                                .toList())
                        .andFailFast()
                        .replaceWithVoid();
    }

    private String[] column(Function<OutboxRecord, @Nullable String> value) {
        return events.stream().map(value).toArray(String[]::new);
    }

    private static Map<UUID, Object> rows(Map<Table<?>, Map<UUID, Object>> pending, Table<?> table) {
        return pending.computeIfAbsent(table, unused -> new LinkedHashMap<>());
    }
}
