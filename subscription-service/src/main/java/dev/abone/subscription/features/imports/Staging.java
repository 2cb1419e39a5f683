package dev.abone.subscription.features.imports;

import dev.abone.runtime.async.Unis;
import dev.abone.runtime.clock.BusinessClock;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Sql;
import dev.abone.runtime.db.Table;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.json.Json;
import dev.abone.sheets.ColumnMapping;
import dev.abone.subscription.rules.imports.SheetRow;
import dev.abone.subscription.rules.imports.SiteClaims;
import io.smallrye.mutiny.Uni;
import io.vertx.core.buffer.Buffer;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;

/** Keeps an import's file, and then its rows, in the database until it has ended, so that any replica can go on with it. */
@Singleton
class Staging {
    static final Table<Import> TABLE = Table.of(
            "import",
            Import.class,
            "errors",
            "warnings",
            "skipped",
            "mapping",
            "comparison",
            "caller",
            "attempts",
            "done_batches");
    static final int BATCH = 500;
    static final Duration LEASE = Duration.ofSeconds(30);

    private static final int PART_BYTES = 1024 * 1024;
    private static final String MAPPINGS = """
            select mapping::jsonb -> 'columns' as columns, mapping::jsonb -> 'header' as header from import
            where mapping is not null group by 1, 2 order by max(id::text) desc limit 50""";

    private static final String CLAIMS = """
            select c.site_id, c.sheet_row, c.made from import_site c join site s on s.id = c.site_id
            where c.import_id = $1 and c.applying = $2 and s.customer_id = any($3)""";

    private static final String KEEP_CLAIMS = """
            insert into import_site select $1::uuid, $2::boolean, *
            from json_to_recordset($3::text::json) as c (site_id uuid, sheet_row integer, made boolean) where $2 or not made""";

    private final Database database;

    Staging(Database database) {
        this.database = database;
    }

    /** In parts, as the driver copies what it sends. */
    static Uni<Void> keepFile(Tx tx, UUID id, byte[] file) {
        return Unis.inTurn(
                starts(file.length),
                start -> tx.execute(
                        "insert into import_file values ($1, $2, $3)",
                        id,
                        start,
                        Buffer.buffer(Arrays.copyOfRange(file, start, Math.min(file.length, start + PART_BYTES)))));
    }

    /** What staff have said of headers, the latest first. */
    Uni<List<ColumnMapping>> mappings() {
        return database.query(ColumnMapping.class, MAPPINGS);
    }

    Uni<byte[]> file(Import of) {
        byte[] file = new byte[of.bytes()];
        return Unis.inTurn(
                        starts(file.length),
                        start -> database.rows(
                                        "select content from import_file where import_id = $1 and start = $2",
                                        of.id(),
                                        start)
                                .invoke(rows -> rows.forEach(
                                        row -> row.getBuffer(0).getDelegate().getBytes(file, start))))
                .replaceWith(file);
    }

    /** Reading a file again gives the same batches. */
    Uni<Void> keepRows(UUID id, int batch, List<SheetRow> rows) {
        return database.execute(
                        "insert into import_batch values ($1, $2, $3) on conflict do nothing",
                        id,
                        batch,
                        Json.write(rows))
                .chain(() -> renewLease(id));
    }

    static Uni<List<SheetRow>> rows(Sql sql, UUID id, int batch) {
        return sql.rows("select content from import_batch where import_id = $1 and number = $2", id, batch)
                .map(found -> found.size() == 0
                        ? List.of()
                        : Json.<List<SheetRow>>read(
                                found.iterator().next().getString(0), Json.typeOf(List.class, SheetRow.class)));
    }

    /** What the earlier batches of this pass have claimed of these customers' sites. */
    static Uni<SiteClaims> claims(Tx tx, Import run, List<UUID> customerIds) {
        return tx.query(SiteClaims.Claim.class, CLAIMS, run.id(), run.isApplying(), customerIds)
                .map(SiteClaims::new);
    }

    /** A check stores no new site, so its claims to those are not kept. */
    static Uni<Void> keepClaims(Tx tx, Import run, SiteClaims claims) {
        return tx.execute(KEEP_CLAIMS, run.id(), run.isApplying(), Json.write(claims.added()));
    }

    Uni<Void> renewLease(UUID id) {
        return database.execute(
                "update import set leased_until = $2 where id = $1 and status in ('reading', 'checking')",
                id,
                BusinessClock.now().plus(LEASE));
    }

    /** Stores a step. Progress leaves no audit row, and the end takes the file and its rows away. */
    static Uni<Void> store(Tx tx, Import before, Import after) {
        if (after.status().isFinal()
                && after.purpose() == Import.Purpose.RUN
                && after.tally().figures().paid() + after.tally().figures().pending() > 0) {
            tx.change(TABLE, before, after, "import." + after.status().code());
        } else {
            tx.update(TABLE, after.withVersion(before.version() + 1));
        }
        if (after.status() == before.status()) {
            return Unis.done();
        }
        before.status().requireMoveTo(after.status());
        return tx.execute("update import set leased_until = null where id = $1", after.id())
                .chain(() -> tx.execute("delete from import_file where import_id = $1", after.id()))
                .chain(() -> tx.execute("delete from import_site where import_id = $1", after.id()))
                .chain(() -> after.status().isFinal()
                        ? tx.execute("delete from import_batch where import_id = $1", after.id())
                        : Unis.done());
    }

    private static List<Integer> starts(int bytes) {
        return IntStream.iterate(0, start -> start < bytes, start -> start + PART_BYTES)
                .boxed()
                .toList();
    }
}
