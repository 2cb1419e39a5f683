package dev.abone.invoice.storage;

import dev.abone.invoice.model.ledger.LedgerEntry;
import dev.abone.invoice.model.ledger.Revision;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Table;
import dev.abone.runtime.db.Tx;
import dev.abone.values.entity.Identified;
import dev.abone.values.entity.Ids;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;

/**
 * Entries are permanent, and a provider can change its word on a dispute, a fee or a payout. Each change is booked as its difference from
 * what stands, so hearing of it twice books nothing.
 */
public final class Revisions {
    private static final Table<Row> TABLE = Table.of("ledger_revision", Row.class);
    private static final String ENTRIES =
            "cause_id = any(array(select id from ledger_revision where subject_id = $1) || $1)";

    record Row(UUID id, UUID subjectId, long subjectVersion) implements Identified {}

    private Revisions() {}

    /** Does nothing where a later version has been booked, as when a parked event is replayed. */
    public static Uni<Void> revise(Tx tx, UUID subjectId, long version, Function<Revision, Uni<?>> book) {
        return tx.lock("ledger revision " + subjectId)
                .chain(() -> tx.exists(
                        "select from ledger_revision where subject_id = $1 and subject_version >= $2",
                        subjectId,
                        version))
                .chain(stale -> stale
                        ? Unis.done()
                        : tx.list(Ledger.ENTRIES, ENTRIES, subjectId)
                                .map(booked -> open(tx, subjectId, version, booked))
                                .chain(book::apply)
                                .replaceWithVoid());
    }

    private static Revision open(Tx tx, UUID subjectId, long version, List<LedgerEntry> booked) {
        Row row = new Row(Ids.next(), subjectId, version);
        tx.insert(TABLE, row);
        return new Revision(booked.isEmpty() ? subjectId : row.id(), booked);
    }
}
