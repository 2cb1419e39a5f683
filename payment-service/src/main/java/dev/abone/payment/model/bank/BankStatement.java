package dev.abone.payment.model.bank;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.abone.sheets.Remark;
import dev.abone.sheets.SkippedRows;
import dev.abone.values.code.Coded;
import dev.abone.values.entity.Identified;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A file that was uploaded.
 *
 * @param lineIds in the file's order, with those that an earlier file had brought
 */
@RecordBuilder
public record BankStatement(
        UUID id,
        Format format,
        List<UUID> lineIds,
        int duplicateCount,
        List<String> warnings,
        SkippedRows skipped,
        String actor,
        Instant createdAt)
        implements Identified, BankStatementBuilder.With {
    @Schema(name = "BankStatementFormat")
    public enum Format implements Coded {
        CSV,
        XLSX,
        XLS,
        HTML,
        MT940,
        MT942,
        CAMT052,
        CAMT053,
        CAMT054
    }

    /**
     * @param duplicateCount lines that an earlier file had brought. They keep that file's {@code statement_id}
     * @param skippedRows the first 500 of {@code skippedRowCount}, each with its reason; left out in a list
     * @param lines left out in a list
     */
    @Schema(name = "BankStatement")
    public record View(
            UUID id,
            Format format,
            int lineCount,
            int duplicateCount,
            int skippedRowCount,
            List<String> warnings,
            String actor,
            Instant createdAt,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            List<Remark> skippedRows,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            List<BankLine> lines) {}

    public View view(@Nullable List<BankLine> lines) {
        return new View(
                id,
                format,
                lineIds.size(),
                duplicateCount,
                skipped.count(),
                warnings,
                actor,
                createdAt,
                lines == null ? null : skipped.first(),
                lines);
    }
}
