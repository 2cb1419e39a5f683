package dev.abone.sheets;

import dev.abone.values.code.Coded;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What settles a file that is ambiguous. All else is decided from the file.
 *
 * @param columns for a field, the heading or the letter of its column
 * @param headerRow 0 where the file has no header
 */
@RecordBuilder
@RecordBuilder.Options(addClassRetainedGenerated = true)
public record SheetOptions(
        @Nullable String sheet,
        @Nullable String encoding,
        @Nullable String separator,
        @Nullable DecimalMark decimal,
        @Nullable DateOrder dateOrder,
        Map<String, String> columns,
        @Nullable Integer headerRow)
        implements SheetOptionsBuilder.With {
    public static final SheetOptions NONE = new SheetOptions(null, null, null, null, null, Map.of(), null);

    public enum DecimalMark implements Coded {
        COMMA,
        POINT
    }

    public enum DateOrder implements Coded {
        DAY_FIRST,
        MONTH_FIRST
    }
}
