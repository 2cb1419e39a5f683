package dev.abone.sheets;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tells which lines are headers.
 *
 * @param given what this request says of the columns, which every header must then fit
 * @param row where this request says that the header is; 0 if there is none
 * @param saved what has been said of other files, the latest first
 */
record HeaderSearch(
        Layout layout, ColumnMapping given, @Nullable Integer row, List<ColumnMapping> saved) {
    static final Comparator<Header> BEST =
            Comparator.<Header>comparingInt(header -> -header.missing().size()).thenComparingInt(Header::named);

    /** The first line that has all that is needed, or else the one that comes nearest. */
    Optional<Header> first(List<Line> top) {
        if (row != null) {
            Line line = top.stream()
                    .filter(candidate -> candidate.number() == row)
                    .findFirst()
                    .orElse(new Line(row, List.of()));
            return Optional.of(given.columns().isEmpty() ? of(line) : Header.of(line, layout, given.boundTo(line)));
        }
        List<Header> headers = top.stream().map(this::of).toList();
        Stream<Header> complete =
                headers.stream().filter(header -> header.missing().isEmpty());
        if (!goesByLetters()) {
            return complete.findFirst().or(() -> headers.stream().max(BEST));
        }
        // Letters fit any line. So the header is the best of those above the data, and there may be none.
        Optional<Line> data = top.stream().filter(Line::holdsData).findFirst();
        return complete.filter(header -> !header.line().holdsData()
                        && data.filter(first -> first.number() < header.line().number() && !isKnown(header.line()))
                                .isEmpty())
                .max(BEST)
                .or(() -> data.map(first -> new Line(first.number() - 1, List.of()))
                        .map(none -> Header.of(none, layout, given.boundTo(none))))
                .or(() -> headers.stream().max(BEST));
    }

    /** A further header, as each page or account of a file may have. */
    Optional<Header> next(Line line, Header current) {
        if (current.isRepeatedBy(line)) {
            return Optional.of(Header.of(line, layout, current.mapping()));
        }
        if (line.cells().stream().anyMatch(HeaderSearch::isFigure)) {
            return Optional.empty();
        }
        return Stream.of(goesByLetters() ? ColumnMapping.NONE : mappingFor(line), ColumnMapping.NONE)
                .distinct()
                .map(mapping -> Header.of(line, layout, mapping))
                .filter(header -> header.missing().isEmpty())
                .findFirst();
    }

    /** A row's number means nothing in another sheet. There the same header is looked for. */
    HeaderSearch elsewhere(Header found) {
        return (row == null || found.line().isEmpty())
                ? this
                : new HeaderSearch(
                        layout,
                        ColumnMapping.NONE,
                        null,
                        Stream.concat(Stream.of(found.mapping()), saved.stream())
                                .toList());
    }

    private Header of(Line line) {
        return Header.of(line, layout, mappingFor(line));
    }

    private ColumnMapping mappingFor(Line line) {
        return !given.columns().isEmpty()
                ? given
                : saved.stream()
                        .filter(mapping -> mapping.fits(line))
                        .findFirst()
                        .orElse(ColumnMapping.NONE);
    }

    private boolean isKnown(Line line) {
        return Header.of(line, layout, ColumnMapping.NONE).named() > 1;
    }

    private boolean goesByLetters() {
        return given.columns().values().stream().anyMatch(ColumnMapping::isLetter);
    }

    /** Most rows show at a glance that they are no header. Excel makes a date of a month's heading. */
    private static boolean isFigure(Cell cell) {
        return cell.kind() == Cell.Kind.NUMBER
                || (cell.kind() == Cell.Kind.TEXT
                        && !cell.isEmpty()
                        && Character.isDigit(cell.text().charAt(0))
                        && Character.isDigit(cell.text().charAt(cell.text().length() - 1)));
    }
}
