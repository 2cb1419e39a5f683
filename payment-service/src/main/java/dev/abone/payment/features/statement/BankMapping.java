package dev.abone.payment.features.statement;

import dev.abone.contracts.input.Input;
import dev.abone.payment.rules.statement.sheet.BankLayout;
import dev.abone.sheets.ColumnMapping;
import dev.abone.values.entity.Identified;
import dev.abone.values.entity.Ids;
import dev.abone.values.input.Limits;
import dev.abone.values.problem.Problem;
import dev.abone.values.text.TextFolding;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * The columns of one bank's export, where they are not those that Abone knows.
 *
 * @param header the one header that it is for, if it has been given
 */
public record BankMapping(
        UUID id,
        String name,
        Map<String, String> columns,
        @Nullable List<String> header) implements Identified {
    @Schema(name = "BankMappingInput")
    public record Form(
            @NotBlank @Size(max = Limits.NAME) String name,

            @Schema(
                    description =
                            "For a field such as date, text or amount, its column's heading; with a header, also its letter, or a dash for no column.")
            @NotNull
            @Size(min = 1, max = Limits.ITEMS)
            Map<String, @NotBlank @Size(max = Limits.NAME) String> columns,

            @Schema(
                    description =
                            "The cells of the header's row, from column A on. The mapping then holds for just that header.")
            @Size(min = 1, max = ColumnMapping.MOST_COLUMNS)
            @Nullable
            List<@NotNull @Size(max = Limits.NAME) String> header)
            implements Input {

        /** A letter would fit every file, so a saved mapping goes by headings, unless it has the header. */
        BankMapping toMapping() {
            if (!BankLayout.INSTANCE.fields().containsAll(columns.keySet())
                    || (header == null && columns.values().stream().anyMatch(ColumnMapping::isLetter))) {
                throw Problem.invalid(
                        "columns",
                        "must give headings, not letters, to fields among "
                                + String.join(", ", BankLayout.INSTANCE.fields()));
            }
            if (header != null
                    && header.stream()
                            .allMatch(heading -> TextFolding.key(heading).isEmpty())) {
                throw Problem.invalid("header", "must have at least one heading");
            }
            return new BankMapping(Ids.next(), name.strip(), columns, header);
        }
    }

    ColumnMapping toColumns() {
        return new ColumnMapping(columns, header);
    }

    boolean isReplacedBy(BankMapping later) {
        return later.header != null && toColumns().hasHeader(later.header);
    }
}
