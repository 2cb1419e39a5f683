package dev.abone.sheets;

import dev.abone.values.problem.Problem;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Gathers the sheets of a format that must be held in memory whole, within limits that hold for the file. */
final class HeldCells {
    static final int MOST_COLUMNS = 256;
    static final int MOST_DEPTH = 100;

    private static final int MOST_MEBIBYTES = 16;
    private static final int MOST_ROWS = 65_536;
    private static final int MOST_CELLS = 500_000;

    private SortedMap<Integer, List<Cell>> rows = new TreeMap<>();
    private List<Merge> merges = new ArrayList<>();
    private int rowCount;
    private int cellCount;
    private int mergeCount;
    private int sheetCount;

    HeldCells(byte[] file) {
        if (file.length > MOST_MEBIBYTES * 1024 * 1024) {
            throw beyond(MOST_MEBIBYTES + " MiB");
        }
    }

    /** Rows count from 1, and columns from 0. */
    void put(int row, int column, Cell cell) {
        if (cell.isEmpty()) {
            return;
        }
        if (column >= MOST_COLUMNS) {
            throw beyond(MOST_COLUMNS + " columns");
        }
        if (!rows.containsKey(row) && ++rowCount > MOST_ROWS) {
            throw beyond(MOST_ROWS + " rows");
        }
        List<Cell> cells = rows.computeIfAbsent(row, number -> new ArrayList<>());
        int more = Math.max(0, column + 1 - cells.size());
        cellCount += Math.max(1, more);
        if (cellCount > MOST_CELLS) {
            throw beyond(MOST_CELLS + " cells");
        }
        cells.addAll(Collections.nCopies(more, Cell.EMPTY));
        cells.set(column, cell);
    }

    void merge(Merge merge) {
        if (merge.lastRow() > merge.firstRow() || merge.lastColumn() > merge.firstColumn()) {
            Merge.checkCount(++mergeCount);
            merges.add(merge);
        }
    }

    /** Ends a sheet. What is put from now on belongs to the next. */
    Grid finish(@Nullable String name, LocalDate epoch) {
        Grids.checkCount(++sheetCount);
        List<Line> lines = rows.entrySet().stream()
                .map(row -> new Line(row.getKey(), row.getValue()))
                .toList();
        List<Merge> own = merges;
        rows = new TreeMap<>();
        merges = new ArrayList<>();
        return new Grid(name, () -> Merge.over(lines.stream(), own), epoch);
    }

    static Problem beyond(String limit) {
        return Problem.invalid(
                "file", "has more than " + limit + ", the limit for .xls and web pages: save it as .xlsx or CSV");
    }
}
