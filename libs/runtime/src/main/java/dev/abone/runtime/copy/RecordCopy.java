package dev.abone.runtime.copy;

import dev.abone.contracts.auth.Caller;
import dev.abone.contracts.event.CloudEvent;
import dev.abone.contracts.event.EventData;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Table;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.messaging.Handler;
import io.smallrye.mutiny.Uni;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;

/**
 * A service's copy of records that another owns. Events feed it, and on a miss the owner is asked, so that a client who
 * has just created a record never hears that it does not exist.
 */
public abstract class RecordCopy<D extends EventData.OfCustomer> implements Handler<D> {
    private final Table<D> table;
    private final Function<UUID, Uni<D>> askOwner;
    private final Database database;

    protected RecordCopy(Table<D> table, Database database, Function<UUID, Uni<D>> askOwner) {
        this.table = table;
        this.askOwner = askOwner;
        this.database = database;
    }

    @Override
    public Uni<Void> handle(Tx tx, List<CloudEvent<D>> events) {
        events.forEach(event -> tx.copy(table, event.data()));
        return Unis.done();
    }

    /** The record, which has a row in the copy from then on. Not found if the caller may not reach it. */
    public Uni<D> get(Caller caller, UUID id) {
        return database.find(table, id)
                .chain(kept -> kept.isPresent()
                        ? Unis.of(kept.get())
                        : askOwner.apply(id).call(this::keep))
                .map(found -> caller.own(Optional.of(found), table.noun(), id));
    }

    public Uni<Map<UUID, D>> lock(Tx tx, Collection<UUID> ids) {
        return tx.lock(table, ids).chain(kept -> {
            List<UUID> missing =
                    ids.stream().filter(id -> !kept.containsKey(id)).distinct().toList();
            return missing.isEmpty()
                    ? Unis.of(kept)
                    : Unis.inTurn(missing, id -> askOwner.apply(id).invoke(found -> tx.copy(table, found)))
                            .chain(() -> tx.lock(table, ids));
        });
    }

    /** As {@link #lock}, for a caller that does not need the records. */
    public Uni<Void> hold(Tx tx, Collection<UUID> ids) {
        return tx.ids("select id from " + table.name() + " where id = any($1) order by id for no key update", ids)
                .chain(held ->
                        held.containsAll(ids) ? Unis.done() : lock(tx, ids).replaceWithVoid());
    }

    private Uni<Void> keep(D found) {
        return database.transaction(tx -> Unis.done().invoke(() -> tx.copy(table, found)));
    }
}
