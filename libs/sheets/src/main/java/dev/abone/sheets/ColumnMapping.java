package dev.abone.sheets;

import dev.abone.values.text.TextFolding;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What someone has said of a table's columns.
 *
 * @param columns for a field, the heading or the letter of its column, or a dash where it has none
 * @param header the one header that it holds for. Letters then come before headings, and may name a column without one
 */
public record ColumnMapping(
        Map<String, String> columns, @Nullable List<String> header) {
    public static final ColumnMapping NONE = new ColumnMapping(Map.of(), null);
    /** As far as letters go: A to AZ. */
    public static final int MOST_COLUMNS = 52;

    static final String NO_COLUMN = "-";

    public static boolean isLetter(String column) {
        return column.matches("A?[A-Z]");
    }

    static int indexOf(String letters) {
        return letters.chars().reduce(0, (sum, letter) -> sum * 26 + letter - 'A' + 1) - 1;
    }

    /** The same, for that header alone. */
    ColumnMapping boundTo(Line line) {
        return new ColumnMapping(columns, SheetPreview.textsOf(line));
    }

    public boolean hasHeader(List<String> other) {
        return header != null && keys(header).equals(keys(other));
    }

    boolean fits(Line line) {
        return (header == null || hasHeader(SheetPreview.textsOf(line)))
                && columns.values().stream()
                        .allMatch(column ->
                                column.equals(NO_COLUMN) || place(line, column).isPresent());
    }

    OptionalInt place(Line line, String column) {
        if (header != null && isLetter(column)) {
            return OptionalInt.of(indexOf(column));
        }
        String key = TextFolding.key(column);
        OptionalInt named = IntStream.range(0, line.width())
                .filter(i ->
                        !key.isEmpty() && TextFolding.key(line.shown(i).text()).equals(key))
                .findFirst();
        return (named.isEmpty()
                        && isLetter(column)
                        && indexOf(column) < line.cells().size())
                ? OptionalInt.of(indexOf(column))
                : named;
    }

    private static String keys(List<String> headings) {
        return String.join("|", headings.stream().map(TextFolding::key).toList())
                .replaceFirst("\\|+$", "");
    }
}
