package dev.abone.sheets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A line read as a table's header.
 *
 * @param places each field's columns: one, unless the layout lets it have several
 * @param doubled the other fields that more than one heading stands for
 * @param missing what a table with this header lacks
 */
public record Header(
        Line line,
        ColumnMapping mapping,
        Map<String, List<Integer>> places,
        Set<String> doubled,
        List<String> missing) {
    /** No layout has its columns further out, and no heading is longer. */
    private static final int WIDEST = 1_024;

    private static final int LONGEST_HEADING = 200;

    /** A mapping comes before the headings that the layout knows, and those before its guesses. */
    static Header of(Line line, Layout layout, ColumnMapping mapping) {
        Map<String, List<Integer>> places = new LinkedHashMap<>();
        List<String> notFound = new ArrayList<>();
        mapping.columns().forEach((field, column) -> {
            if (!column.equals(ColumnMapping.NO_COLUMN)) {
                mapping.place(line, column)
                        .ifPresentOrElse(index -> places.put(field, List.of(index)), () -> notFound.add(field));
            }
        });
        Set<String> doubled = new TreeSet<>();
        claims(line, places, mapping, layout::fieldOf).forEach((field, columns) -> {
            places.put(field, columns);
            if (columns.size() > 1 && !layout.mayRepeat(field)) {
                doubled.add(field);
            }
        });
        claims(line, places, mapping, layout::guessAt)
                .forEach((field, columns) -> places.merge(
                        field,
                        layout.mayRepeat(field) ? columns : columns.subList(0, 1),
                        (known, guessed) -> layout.mayRepeat(field)
                                ? Stream.concat(known.stream(), guessed.stream())
                                        .toList()
                                : known));
        List<String> missing = Stream.concat(layout.missing(places.keySet()).stream(), notFound.stream())
                .distinct()
                .toList();
        return new Header(line, mapping, places, doubled, missing);
    }

    /** The columns that no field has yet, by the field that their heading stands for. */
    private static Map<String, List<Integer>> claims(
            Line line,
            Map<String, List<Integer>> taken,
            ColumnMapping mapping,
            Function<Cell, Optional<String>> fieldOf) {
        Map<String, List<Integer>> claims = new HashMap<>();
        free(line, taken)
                .filter(i -> !line.shown(i).isEmpty() && line.shown(i).text().length() <= LONGEST_HEADING)
                .forEach(i -> fieldOf.apply(line.shown(i))
                        .filter(field -> !mapping.columns().containsKey(field))
                        .ifPresent(field -> claims.computeIfAbsent(field, any -> new ArrayList<>())
                                .add(i)));
        return claims;
    }

    private static IntStream free(Line line, Map<String, List<Integer>> taken) {
        return IntStream.range(0, Math.min(Math.max(line.cells().size(), line.width()), WIDEST))
                .filter(i -> taken.values().stream().noneMatch(columns -> columns.contains(i)));
    }

    public boolean has(String field) {
        return places.containsKey(field);
    }

    public List<Integer> placesOf(String field) {
        return places.getOrDefault(field, List.of());
    }

    public Cell heading(String field) {
        return has(field) ? line.shown(placesOf(field).get(0)) : Cell.EMPTY;
    }

    /** The columns that stand for no field. */
    public List<Integer> spare() {
        return free(line, places).boxed().toList();
    }

    /** Their headings. */
    public List<Cell> unknown() {
        return spare().stream().map(line::shown).filter(cell -> !cell.isEmpty()).toList();
    }

    /** A mapping may name a column beyond the last heading. */
    int width() {
        return places.values().stream()
                .flatMap(List::stream)
                .map(index -> index + 1)
                .reduce(line.cells().size(), Math::max);
    }

    /** How many of its fields have a heading. */
    int named() {
        return Math.toIntExact(places.keySet().stream()
                .filter(field -> !heading(field).isEmpty())
                .count());
    }

    boolean isRepeatedBy(Line other) {
        return named() > 0
                && places.values().stream()
                        .allMatch(columns -> other.shown(columns.get(0))
                                .text()
                                .equals(line.shown(columns.get(0)).text()));
    }
}
