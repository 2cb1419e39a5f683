package dev.abone.invoice.storage;

import static java.util.stream.Collectors.toMap;

import dev.abone.invoice.model.ledger.LedgerEntry;
import dev.abone.invoice.model.ledger.Revision;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Table;
import dev.abone.runtime.db.Tx;
import dev.abone.values.entity.Identified;
import dev.abone.values.entity.Ids;
import dev.abone.values.entity.Versioned;
import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Entries are permanent, and a provider can change its word on a dispute, a fee or a payout. Each change is booked as its difference from
 * what stands, so hearing of it twice books nothing.
 */
public final class Revisions {
    private static final Table<Row> TABLE = Table.of("ledger_revision", Row.class);
    private static final String LOCK =
            "select pg_advisory_xact_lock(hashtextextended('ledger revision ' || id, 0)) from unnest($1::uuid[]) id";

    record Row(UUID id, UUID subjectId, long subjectVersion) implements Identified {}

    private final Tx tx;
    private final Map<UUID, Long> versions = new HashMap<>();
    private final Map<UUID, List<LedgerEntry>> booked = new HashMap<>();

    private Revisions(Tx tx, List<Row> rows, List<LedgerEntry> entries) {
        this.tx = tx;
        rows.forEach(row -> versions.merge(row.subjectId(), row.subjectVersion(), Math::max));
        Map<UUID, UUID> subjects = rows.stream().collect(toMap(Row::id, Row::subjectId));
        entries.forEach(entry -> bookedFor(subjects.getOrDefault(entry.causeId(), entry.causeId()))
                .add(entry));
    }

    /**
     * Posts the entries that {@code difference} gives for each subject in turn. One is passed over where that version or a later one has
     * been booked, as when a parked event is replayed.
     */
    public static <T extends Identified & Versioned> Uni<Void> revise(
            Tx tx, List<T> subjects, BiFunction<T, Revision, Uni<List<LedgerEntry>>> difference) {
        return lock(
                        tx,
                        subjects.stream()
                                .map(subject -> subject.id())
                                .distinct()
                                .sorted()
                                .toList())
                .chain(revisions -> Unis.inTurn(
                        subjects,
                        subject -> revisions.book(
                                subject.id(), subject.version(), revision -> difference.apply(subject, revision))));
    }

    private static Uni<Revisions> lock(Tx tx, List<UUID> subjectIds) {
        return tx.execute(LOCK, subjectIds)
                .chain(() -> tx.list(TABLE, "subject_id = any($1)", subjectIds))
                .chain(rows -> tx.list(
                                Ledger.ENTRIES,
                                "cause_id = any($1)",
                                Stream.concat(subjectIds.stream(), rows.stream().map(Row::id))
                                        .toList())
                        .map(entries -> new Revisions(tx, rows, entries)));
    }

    private Uni<?> book(UUID subjectId, long version, Function<Revision, Uni<List<LedgerEntry>>> difference) {
        if (versions.getOrDefault(subjectId, Long.MIN_VALUE) >= version) {
            return Unis.done();
        }
        versions.put(subjectId, version);
        Row row = new Row(Ids.next(), subjectId, version);
        tx.insert(TABLE, row);
        List<LedgerEntry> soFar = bookedFor(subjectId);
        return difference
                .apply(new Revision(soFar.isEmpty() ? subjectId : row.id(), List.copyOf(soFar)))
                .invoke(entries -> {
                    Ledger.post(tx, entries);
                    soFar.addAll(entries);
                });
    }

    private List<LedgerEntry> bookedFor(UUID subjectId) {
        return booked.computeIfAbsent(subjectId, none -> new ArrayList<>());
    }
}
