package dev.abone.dunning.features.mail;

import dev.abone.contracts.auth.Roles;
import dev.abone.contracts.event.CloudEvent;
import dev.abone.contracts.event.EventType;
import dev.abone.contracts.event.StaffData;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Sql;
import dev.abone.runtime.db.Table;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.messaging.Handler;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** A copy of the gateway's users, less the customers among them. */
@Singleton
class StaffCopy implements Handler<StaffData> {
    private static final Table<StaffData> TABLE = Table.of("staff", StaffData.class);

    static Uni<List<String>> admins(Sql sql) {
        return sql.list(TABLE, "active and role = $1", Roles.ADMIN)
                .map(found -> found.stream().map(StaffData::email).toList());
    }

    /** Where there is no accountant, the admins. */
    static Uni<List<String>> accountants(Sql sql) {
        return sql.list(
                        TABLE,
                        "active and role = coalesce((select min(role) from staff where active and role = $1), $2)",
                        Roles.ACCOUNTANT,
                        Roles.ADMIN)
                .map(found -> found.stream().map(StaffData::email).toList());
    }

    @Override
    public List<EventType<StaffData>> types() {
        return List.of(StaffData.SAVED);
    }

    @Override
    public Uni<Void> handle(Tx tx, List<CloudEvent<StaffData>> events) {
        events.forEach(event -> tx.copy(TABLE, event.data()));
        return Unis.done();
    }
}
