package dev.abone.runtime.privacy;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.abone.contracts.privacy.Ties;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Sql;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.json.Json;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.RowSet;
import java.util.List;
import java.util.UUID;

/** What a service holds on its customers. Each service has one bean of this. */
public interface PersonalData {
    /** In the order of erasure: rows before those that they refer to. */
    List<PersonalDataSource> holdings();

    default Uni<Ties> ties(Sql sql, UUID customerId) {
        return Unis.of(Ties.NONE);
    }

    /** Each table's rows by its name, and under {@code audit} the log of their changes. */
    default Uni<ObjectNode> export(Sql sql, UUID customerId) {
        ObjectNode tables = Json.MAPPER.createObjectNode();
        String ids = holdings().stream()
                .map(held -> "select id from " + held.table() + " t where " + held.condition())
                .collect(joining(" union "));
        String changes = """
                select jsonb_set(jsonb_set(to_jsonb(a), '{new_values}', new_values::jsonb - 'cost'),
                    '{old_values}', coalesce(old_values::jsonb - 'cost', 'null'))::text
                from audit a where record_id in (%s) order by id""".formatted(ids);
        return Unis.inTurn(
                        holdings(),
                        held -> sql.rows(
                                        "select (to_jsonb(t) - '{%s}'::text[])::text from %s t where %s order by id"
                                                .formatted(
                                                        String.join(",", held.withheld()),
                                                        held.table(),
                                                        held.condition()),
                                        customerId)
                                .invoke(rows -> add(tables.putArray(held.table()), rows)))
                .chain(() -> sql.rows(changes, customerId))
                .invoke(rows -> add(tables.putArray("audit"), rows))
                .replaceWith(tables);
    }

    /** Running it again changes nothing more. Stored answers to repeated requests go too, as they repeat the records. */
    default Uni<Void> erase(Tx tx, UUID customerId) {
        List<String> statements =
                holdings().stream().flatMap(held -> held.erasure().stream()).toList();
        return Unis.inTurn(statements, statement -> tx.execute(statement, customerId))
                .chain(() ->
                        tx.execute("delete from idempotent_answer where strpos(body, $1) > 0", customerId.toString()))
                .chain(() -> tx.execute(
                        "delete from parked_event where key = $1 and status <> 'parked'", customerId.toString()));
    }

    private static void add(ArrayNode to, RowSet<Row> rows) {
        rows.forEach(row -> to.add(Json.read(row.getString(0), JsonNode.class)));
    }
}
