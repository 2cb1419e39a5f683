package dev.abone.sheets;

import static java.util.Objects.requireNonNull;

import dev.abone.values.problem.Problem;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table that was found in a file: its first header, and the rows below it. A further header holds for the rows below that. */
public final class Sheet {
    private final Grid grid;
    private final SheetFormat format;
    private final Header first;
    private final HeaderSearch search;

    /** A row, read by field. */
    public final class Entry {
        private final Line line;
        private final Header header;

        private Entry(Line line, Header header) {
            this.line = line;
            this.header = header;
        }

        public Line line() {
            return line;
        }

        public Header header() {
            return header;
        }

        public Sheet sheet() {
            return Sheet.this;
        }

        public boolean isHeader() {
            return line.number() == header.line().number();
        }

        /** A cell that is merged over several rows holds for each of them. */
        public Cell cell(String field) {
            return header.has(field) ? line.shown(header.placesOf(field).get(0)) : Cell.EMPTY;
        }

        /** Of a field that may have several columns, those that are filled. */
        public List<Cell> cells(String field) {
            return header.placesOf(field).stream()
                    .map(line::shown)
                    .filter(cell -> !cell.isEmpty())
                    .toList();
        }

        /** Empty where the value is another row's, as an amount must count once. */
        public Cell own(String field) {
            return header.has(field) ? line.cell(header.placesOf(field).get(0)) : Cell.EMPTY;
        }

        /** The merged cell that covers the field's place, if it begins in an earlier row or column. */
        public Optional<Cell> cover(String field) {
            return header.placesOf(field).stream()
                    .limit(1)
                    .flatMap(index -> Stream.ofNullable(
                            line.fromAbove().getOrDefault(index, line.fromLeft().get(index))))
                    .findFirst();
        }

        /** Empty where the cell cannot be read, which is then noted in {@code errors}. */
        public <T> Optional<T> read(String field, List<Remark> errors, Function<Cell, T> reading) {
            try {
                Cell cell = cell(field);
                if (cell.kind() == Cell.Kind.UNCOMPUTED) {
                    throw new Misread(
                            "is a formula that was saved without its value: open the file in Excel and save it again");
                }
                return Optional.of(reading.apply(cell));
            } catch (Misread misread) {
                errors.add(remark(field, requireNonNull(misread.getMessage())));
                return Optional.empty();
            }
        }

        /** In a text file, a separator inside a value moves all that follows it. */
        public void checkWidth(List<Remark> errors) {
            if (format == SheetFormat.CSV && !header.line().isEmpty() && line.width() > header.width()) {
                errors.add(remark(
                        null,
                        "has more cells than the header: a value that holds the separator needs quotation marks"));
            }
        }

        /** A field goes by its heading, or by its own name where it has none. */
        public Remark remark(@Nullable String field, String message) {
            String column = (field == null || header.heading(field).isEmpty())
                    ? field
                    : header.heading(field).text();
            return new Remark(grid.name(), line.number(), column, message);
        }
    }

    Sheet(Grid grid, SheetFormat format, Header first, HeaderSearch search) {
        this.grid = grid;
        this.format = format;
        this.first = first;
        this.search = search;
    }

    public @Nullable String name() {
        return grid.name();
    }

    public LocalDate epoch() {
        return grid.epoch();
    }

    /** The rows above the first header that are not blank. */
    public List<Entry> titles() {
        return grid.lines()
                .get()
                .takeWhile(line -> line.number() < first.line().number())
                .filter(line -> !line.isEmpty())
                .map(line -> new Entry(line, first))
                .toList();
    }

    /** The rows below it that are not blank, further headers among them. Each call reads the file again. */
    public Stream<Entry> entries() {
        AtomicReference<Header> current = new AtomicReference<>(first);
        return grid.lines()
                .get()
                .filter(line -> line.number() > first.line().number() && !line.isEmpty())
                .map(line -> {
                    Header above = requireNonNull(current.get());
                    Header header = search.next(line, above).orElseGet(() -> unambiguous(above));
                    current.set(header);
                    return new Entry(line, header);
                });
    }

    private static Header unambiguous(Header header) {
        if (!header.doubled().isEmpty()) {
            String field = header.doubled().iterator().next();
            throw Problem.invalid(
                    "file",
                    "has two columns for " + field + " in row " + header.line().number()
                            + ". Name the one that is meant by its letter, with the parameter column=" + field + ":E");
        }
        return header;
    }
}
