package dev.abone.subscription.features.imports;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import dev.abone.sheets.Remark;
import dev.abone.subscription.rules.imports.Comparison;
import dev.abone.subscription.rules.imports.Figures;
import dev.abone.subscription.rules.imports.Tally;
import dev.abone.values.money.Money;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * @param doneRows of the present pass
 * @param mrrGross with the three counts, the sheet's own figures for the periods that start in its year
 * @param invoices for months that are due and unpaid
 * @param skippedRows the first 500 of {@code skippedRowCount}: totals, notes and further headers, each with its reason
 * @param errors the first 5,000 of {@code errorCount}
 */
@Schema(name = "Import")
public record ImportReport(
        UUID id,
        Import.Status status,
        boolean dryRun,
        int year,
        LocalDate date,
        String actor,
        int rows,
        int doneRows,
        Tally.Counts created,
        Tally.Counts updated,
        Currency currency,
        Money mrrGross,
        long paidCount,
        long pendingCount,
        long skippedCount,
        long invoices,
        int errorCount,
        List<Remark> errors,
        List<Remark> warnings,
        int skippedRowCount,
        List<Remark> skippedRows,
        @Schema(description = "Of a dual run.") @Nullable Comparison comparison,
        Instant createdAt) {

    static ImportReport of(Import i) {
        Figures figures = i.tally().figures();
        List<Remark> inOrder = i.errors().stream()
                .sorted(comparing((Remark error) -> requireNonNullElse(error.sheet(), ""))
                        .thenComparing(error -> requireNonNullElse(error.row(), 0)))
                .toList();
        return new ImportReport(
                i.id(),
                i.status(),
                i.purpose() != Import.Purpose.RUN,
                i.options().year(),
                i.date(),
                i.caller().name(),
                i.rows(),
                i.status() == Import.Status.COMPLETED ? i.rows() : Math.min(i.rows(), i.doneBatches() * Staging.BATCH),
                i.tally().created(),
                i.tally().updated(),
                figures.currency(),
                figures.mrrGross(),
                figures.paid(),
                figures.pending(),
                figures.skipped(),
                i.tally().invoices(),
                i.errorCount(),
                inOrder,
                i.warnings(),
                i.skipped().count(),
                i.skipped().first(),
                i.comparison(),
                i.createdAt());
    }
}
