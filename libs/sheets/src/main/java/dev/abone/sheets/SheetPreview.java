package dev.abone.sheets;

import dev.abone.values.input.CardNumbers;
import dev.abone.values.input.Limits;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A file's first rows, and what Abone makes of their columns. */
public record SheetPreview(
        @Nullable String sheet,
        List<Row> rows,

        @Schema(description = "The number of the row that is taken for the header, or 0.")
        int headerRow,

        @Schema(description = "For each column from A on, its field, or an empty text.")
        List<String> fields,

        @Schema(description = "The fields that are needed and have no column.")
        List<String> missing) {

    @Schema(name = "SheetPreviewRow")
    public record Row(int number, List<String> cells) {}

    static SheetPreview of(@Nullable String sheet, List<Line> top, Header header) {
        List<Row> rows =
                top.stream().map(line -> new Row(line.number(), textsOf(line))).toList();
        int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        List<String> fields = IntStream.range(0, width)
                .mapToObj(column -> header.places().keySet().stream()
                        .filter(field -> header.placesOf(field).contains(column))
                        .findFirst()
                        .orElse(""))
                .toList();
        return new SheetPreview(sheet, rows, header.line().number(), fields, header.missing());
    }

    /** A card's number is never echoed. */
    static List<String> textsOf(Line line) {
        return IntStream.range(0, Math.min(line.width(), ColumnMapping.MOST_COLUMNS))
                .mapToObj(column -> CardNumbers.masked(line.shown(column).text()))
                .map(text -> text.length() <= Limits.NAME
                        ? text
                        : text.substring(0, text.offsetByCodePoints(Limits.NAME, -1)))
                .toList();
    }
}
