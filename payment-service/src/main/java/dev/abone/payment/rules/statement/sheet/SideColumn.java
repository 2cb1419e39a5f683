package dev.abone.payment.rules.statement.sheet;

import dev.abone.sheets.Cell;
import dev.abone.sheets.Header;
import dev.abone.sheets.Sheet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds, by its values, the column that gives unsigned amounts their side where no heading says which it is. */
final class SideColumn {
    private SideColumn() {}

    /** The rows share the header. A column of the entries' kinds counts if it says of any that it went out. */
    static Optional<Integer> of(Header header, List<Sheet.Entry> rows) {
        if (header.has("direction") || header.mapping().columns().containsKey("direction")) {
            return Optional.empty();
        }
        List<Integer> kinds = header.placesOf("kind");
        return Stream.concat(kinds.stream(), header.spare().stream())
                .filter(column -> namesSides(values(rows, column), kinds.contains(column)))
                .findFirst()
                .or(() -> kinds.stream()
                        .filter(column -> values(rows, column).stream()
                                .anyMatch(text ->
                                        !text.equals("-") && Side.hintedBy(text).equals(Optional.of(Side.OUT))))
                        .findFirst());
    }

    /** One letter or a dash in every row may as well be a code or a blank, unless the heading speaks of a kind. */
    private static boolean namesSides(List<String> values, boolean ofKinds) {
        List<String> filled = values.stream().filter(text -> !text.isEmpty()).toList();
        if (filled.isEmpty() || !filled.stream().allMatch(text -> Side.of(text).isPresent())) {
            return false;
        }
        boolean bothSides = filled.stream().map(Side::of).distinct().count() == 2;
        return bothSides
                ? filled.size() == 2 || filled.stream().allMatch(text -> text.length() > 1)
                : filled.stream().allMatch(text -> text.length() > 1 || (ofKinds && !text.equals("-")));
    }

    private static List<String> values(List<Sheet.Entry> rows, int column) {
        return rows.stream()
                .map(row -> row.line().shown(column))
                .map(Cell::text)
                .distinct()
                .toList();
    }
}
