package dev.abone.subscription.features.imports;

import dev.abone.contracts.auth.Caller;
import dev.abone.sheets.ColumnMapping;
import dev.abone.sheets.Remark;
import dev.abone.sheets.SkippedRows;
import dev.abone.subscription.rules.imports.Comparison;
import dev.abone.subscription.rules.imports.ImportOptions;
import dev.abone.subscription.rules.imports.Remarks;
import dev.abone.subscription.rules.imports.SheetReader;
import dev.abone.subscription.rules.imports.Tally;
import dev.abone.values.code.Coded;
import dev.abone.values.code.Lifecycle;
import dev.abone.values.entity.Entity;
import dev.abone.values.entity.Ids;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A file on its way in.
 *
 * @param doneBatches of the present pass
 * @param mapping what was said of its header's columns, by which later files with that header are read
 * @param attempts how often its file has been taken up
 */
@RecordBuilder
public record Import(
        UUID id,
        long version,
        Purpose purpose,
        Status status,
        ImportOptions options,
        Caller caller,
        LocalDate date,
        int bytes,
        int rows,
        int batches,
        int doneBatches,
        Tally tally,
        int errorCount,
        List<Remark> errors,
        List<Remark> warnings,
        SkippedRows skipped,
        @Nullable ColumnMapping mapping,
        @Nullable Comparison comparison,
        int attempts,
        Instant createdAt)
        implements Entity, ImportBuilder.With {

    public enum Purpose implements Coded {
        DRY_RUN,
        RUN,
        DUAL_RUN
    }

    @Schema(name = "ImportStatus")
    public enum Status implements Lifecycle<Status> {
        READING,
        CHECKING,
        APPLYING,
        COMPLETED,
        FAILED;

        boolean isFinal() {
            return this == COMPLETED || this == FAILED;
        }

        /** The passes come in this order, and any may be left out. */
        @Override
        public boolean mayBecome(Status next) {
            return !isFinal() && next.compareTo(this) > 0;
        }
    }

    static Import of(Purpose purpose, ImportOptions options, int bytes, Caller caller, LocalDate today, Instant now) {
        return new Import(
                Ids.next(),
                1,
                purpose,
                Status.READING,
                options,
                caller,
                today,
                bytes,
                0,
                0,
                0,
                Tally.none(),
                0,
                List.of(),
                List.of(),
                SkippedRows.NONE,
                null,
                null,
                0,
                now);
    }

    Remarks remarks() {
        return new Remarks(errors, errorCount, warnings);
    }

    Import noting(Remarks remarks) {
        return with().errors(remarks.errors())
                .errorCount(remarks.errorCount())
                .warnings(remarks.warnings())
                .build();
    }

    Import failed(String why) {
        Remarks remarks = remarks();
        remarks.error(Remark.of(why));
        return noting(remarks).withStatus(Status.FAILED);
    }

    boolean isApplying() {
        return status == Status.APPLYING;
    }

    boolean isRefused() {
        return errorCount > 0 && !options.skipBadRows();
    }

    /** Once its file is read. Where bad rows are skipped there is nothing to check first. */
    Import read(SheetReader.Outcome file, int allBatches) {
        Status next = (purpose == Purpose.RUN && options.skipBadRows())
                ? Status.APPLYING
                : (purpose == Purpose.DUAL_RUN && isRefused()) ? Status.FAILED : Status.CHECKING;
        return with().rows(file.rows())
                .skipped(file.skipped())
                .mapping(file.mapping())
                .batches(allBatches)
                .status(next)
                .build();
    }

    Import advanced(Tally more) {
        Import after =
                with().tally(tally.plus(more)).doneBatches(doneBatches + 1).build();
        if (after.doneBatches < batches) {
            return after;
        }
        if (status == Status.CHECKING && isRefused()) {
            // A dry run still shows what its good rows would make.
            return after.with()
                    .status(Status.FAILED)
                    .tally(purpose == Purpose.RUN ? Tally.none() : after.tally)
                    .build();
        }
        return (status == Status.CHECKING && purpose == Purpose.RUN)
                ? after.with()
                        .status(Status.APPLYING)
                        .doneBatches(0)
                        .tally(Tally.none())
                        .build()
                : after.withStatus(Status.COMPLETED);
    }
}
