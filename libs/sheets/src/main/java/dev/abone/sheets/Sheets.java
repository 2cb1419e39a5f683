package dev.abone.sheets;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import dev.abone.values.problem.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Finds the tables of a layout in a file, whose format is told from its content. */
public final class Sheets {
    private static final int HEADER_WITHIN = 60;

    /** A grid with its first lines that are not blank. */
    private record Opening(Grid grid, List<Line> top) {
        /** Under the right separator, most lines have the same number of cells, and many. */
        long regularity() {
            return top.stream().collect(groupingBy(line -> line.cells().size(), counting())).entrySet().stream()
                    .mapToLong(lines -> (lines.getKey() - 1) * lines.getValue() * lines.getValue())
                    .max()
                    .orElse(0);
        }
    }

    private record Candidate(Opening opening, Header header) {}

    private final SheetFormat format;
    private final HeaderSearch search;
    private final List<Opening> openings = new ArrayList<>();
    private final Candidate best;

    /** {@code saved} are tried in their order, unless the options name columns. */
    public Sheets(byte[] file, Layout layout, SheetOptions options, List<ColumnMapping> saved) {
        if (!layout.fields().containsAll(options.columns().keySet())) {
            throw Problem.invalid("column", "must name one of the fields " + String.join(", ", layout.fields()));
        }
        this.format = SheetFormat.of(file);
        this.search = new HeaderSearch(layout, new ColumnMapping(options.columns(), null), options.headerRow(), saved);
        List<Problem> faults = new ArrayList<>();
        Grids.of(file, format, options).forEach(grid -> openings.add(open(grid, faults)));
        Optional<Candidate> found = openings.stream()
                .filter(opening -> !opening.top().isEmpty())
                .flatMap(opening -> search.first(opening.top()).map(header -> new Candidate(opening, header)).stream())
                .max(Comparator.comparing(Candidate::header, HeaderSearch.BEST)
                        .thenComparingLong(candidate -> candidate.opening().regularity()));
        if (!faults.isEmpty()
                && (format != SheetFormat.CSV
                        || found.filter(any -> any.header().named() > 0).isEmpty())) {
            throw faults.get(0);
        }
        this.best = found.orElseThrow(() -> Problem.invalid("file", "is empty"));
    }

    /** Whether it is anything but plain text. */
    public static boolean isWorkbook(byte[] file) {
        return SheetFormat.of(file) != SheetFormat.CSV;
    }

    public SheetFormat format() {
        return format;
    }

    /** The header that fits best, with what has been said of its columns. */
    public ColumnMapping mapping() {
        return best.header().mapping();
    }

    /** Every sheet that has such a table, and at least one. */
    public List<Sheet> tables() {
        List<String> missing = best.header().missing();
        if (!missing.isEmpty()) {
            throw Problem.invalid(
                    "file",
                    "has no header with a column for " + String.join(", ", missing) + " in its first " + HEADER_WITHIN
                            + " rows. If it has another heading, name that with the parameter column=" + missing.get(0)
                            + ":Heading");
        }
        HeaderSearch further = search.elsewhere(best.header());
        return sheets().stream()
                .flatMap(opening ->
                        headerOf(opening).map(header -> new Sheet(opening.grid(), format, header, further)).stream())
                .toList();
    }

    /** The sheets that have dates and amounts, but no such header. */
    public List<Remark> leftOut() {
        return sheets().stream()
                .filter(opening ->
                        headerOf(opening).isEmpty() && opening.top().stream().anyMatch(Line::holdsData))
                .map(opening -> new Remark(opening.grid().name(), null, null, "has no known header, and is left out"))
                .toList();
    }

    /** Where too few headings are known to tell, the header is taken to be the line above the data. */
    public SheetPreview preview() {
        List<Line> top = best.opening().top();
        Header header = best.header();
        if (search.row() == null && header.named() < 2 && !header.missing().isEmpty()) {
            int widest = top.stream().mapToInt(Line::width).max().orElse(0);
            int row = top.stream()
                    .takeWhile(line -> !(line.holdsData() && 2 * line.width() > widest))
                    .filter(line -> 2 * line.width() > widest)
                    .max(Comparator.<Line>comparingInt(line -> line.filled().size()))
                    .map(Line::number)
                    .orElse(0);
            header = new HeaderSearch(search.layout(), search.given(), row, search.saved())
                    .first(top)
                    .orElse(header);
        }
        return SheetPreview.of(best.opening().grid().name(), top, header);
    }

    /** A text file's grids are readings of the same lines, of which one is right. */
    private List<Opening> sheets() {
        return format == SheetFormat.CSV ? List.of(best.opening()) : openings;
    }

    private Optional<Header> headerOf(Opening opening) {
        return opening.grid().equals(best.opening().grid())
                ? Optional.of(best.header())
                : search.elsewhere(best.header())
                        .first(opening.top())
                        .filter(header -> header.missing().isEmpty());
    }

    /** Under a separator that is not the file's, a row may be too wide. That fault ends only that reading. */
    private static Opening open(Grid grid, List<Problem> faults) {
        List<Line> top = new ArrayList<>();
        try {
            grid.lines()
                    .get()
                    .limit(HEADER_WITHIN)
                    .filter(line -> !line.isEmpty())
                    .forEach(top::add);
        } catch (Problem fault) {
            faults.add(fault);
        }
        return new Opening(grid, top);
    }
}
