package dev.abone.subscription.features.imports;

import dev.abone.runtime.async.Unis;
import dev.abone.runtime.clock.BusinessClock;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.fault.TransientFaults;
import dev.abone.runtime.job.Blocking;
import dev.abone.runtime.job.Job;
import dev.abone.subscription.rules.imports.Remarks;
import dev.abone.subscription.rules.imports.SheetReader;
import dev.abone.subscription.rules.imports.SheetRow;
import dev.abone.subscription.rules.imports.Tally;
import dev.abone.values.problem.Problem;
import io.quarkus.logging.Log;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;

/** Works through the imports, one at a time and in their order. A batch and the progress past it commit together. */
@Singleton
class ImportJob implements Job.Counted {
    private static final String OPEN = "status not in ('completed', 'failed')";
    private static final int MOST_ATTEMPTS = 3;

    private final Database database;
    private final Staging staging;
    private final RowImports rows;
    private final DualRuns dualRuns;

    ImportJob(Database database, Staging staging, RowImports rows, DualRuns dualRuns) {
        this.database = database;
        this.staging = staging;
        this.rows = rows;
        this.dualRuns = dualRuns;
    }

    @Override
    public Uni<Boolean> step() {
        Optional<Import> oldest = Blocking.await(database.first(Staging.TABLE, OPEN + " order by id limit 1"));
        if (oldest.isEmpty()) {
            return Unis.of(false);
        }
        Import found = oldest.get();
        try {
            boolean whole = found.status() == Import.Status.READING || found.purpose() == Import.Purpose.DUAL_RUN;
            return Unis.of(whole ? underLease(found) : nextBatch(found));
        } catch (RuntimeException failure) {
            if (TransientFaults.isPassing(failure)) {
                throw failure;
            }
            Log.errorf(failure, "The import %s failed", found.id());
            return Unis.of(unlessOvertaken(
                    found,
                    (tx, current) -> Unis.of(current.failed(
                            "The import stopped on a fault of Abone's. Running it again goes on where it stopped."))));
        }
    }

    @Override
    public Uni<Long> pending() {
        return database.number("select count(*) from import where " + OPEN);
    }

    private boolean nextBatch(Import found) {
        return unlessOvertaken(found, (tx, current) -> {
            Remarks remarks = current.remarks();
            return Staging.rows(tx, current.id(), current.doneBatches())
                    .chain(batch -> batch.isEmpty() ? Unis.of(Tally.none()) : rows.run(tx, current, batch, remarks))
                    .map(tally -> current.noting(remarks).advanced(tally));
        });
    }

    /** For a step that is too long for a transaction. It changes nothing until its end, so it can be begun again. */
    private boolean underLease(Import found) {
        Instant now = BusinessClock.now();
        if (Blocking.await(database.ids(
                        "update import set leased_until = $2, attempts = attempts + 1 where id = $1 and version = $4 and coalesce(leased_until < $3, true) returning id",
                        found.id(),
                        now.plus(Staging.LEASE),
                        now,
                        found.version()))
                .isEmpty()) {
            return false;
        }
        Import after = found.attempts() >= MOST_ATTEMPTS
                ? found.failed("The file stopped the service each time that it was taken up: split it.")
                : found.status() == Import.Status.READING ? read(found) : dualRuns.compare(found);
        return unlessOvertaken(found, (tx, current) -> Unis.of(after.withAttempts(0)));
    }

    private Import read(Import found) {
        Remarks remarks = found.remarks();
        List<SheetRow> batch = new ArrayList<>();
        AtomicInteger batches = new AtomicInteger();
        Runnable keep = () -> {
            Blocking.await(staging.keepRows(found.id(), batches.getAndIncrement(), batch));
            batch.clear();
        };
        try {
            SheetReader reader = new SheetReader(found.options(), Blocking.await(staging.mappings()), remarks);
            SheetReader.Outcome file = reader.read(Blocking.await(staging.file(found)), row -> {
                batch.add(row);
                if (batch.size() == Staging.BATCH) {
                    keep.run();
                }
            });
            keep.run();
            return found.noting(remarks).read(file, batches.get());
        } catch (Problem refusal) {
            return found.noting(remarks).failed(refusal.detail().replaceFirst("^(?=file )", "The "));
        }
    }

    private boolean unlessOvertaken(Import found, BiFunction<Tx, Import, Uni<Import>> step) {
        Blocking.await(database.transaction(
                found.caller(),
                tx -> tx.bePatient()
                        .chain(() -> tx.lock(Staging.TABLE, found.id()))
                        .chain(current -> current.version() != found.version()
                                ? Unis.done()
                                : step.apply(tx, current).chain(after -> Staging.store(tx, current, after)))));
        return true;
    }
}
