package dev.abone.sheets;

import dev.abone.values.problem.Problem;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A range of merged cells. Rows count from 1 and columns from 0, and both ends belong to it. */
record Merge(int firstRow, int lastRow, int firstColumn, int lastColumn) {
    private static final int MOST = 200_000;

    private record Reach(Merge merge, Cell value) {}

    static void checkCount(int merges) {
        if (merges > MOST) {
            throw Problem.invalid("file", "has more than " + MOST + " merged cells");
        }
    }

    /** Tells each line which merged cells reach into it. */
    static Stream<Line> over(Stream<Line> lines, List<Merge> merges) {
        if (merges.isEmpty()) {
            return lines;
        }
        Deque<Merge> ahead = new ArrayDeque<>(merges.stream()
                .filter(merge -> merge.firstColumn >= 0 && merge.firstColumn < HeldCells.MOST_COLUMNS)
                .sorted(Comparator.comparingInt(Merge::firstRow))
                .toList());
        Map<Integer, Reach> open = new HashMap<>();
        return lines.map(line -> {
            open.values().removeIf(reach -> reach.merge.lastRow < line.number());
            while (!ahead.isEmpty() && ahead.getFirst().firstRow <= line.number()) {
                Merge merge = ahead.removeFirst();
                Cell value = line.cell(merge.firstColumn);
                if (merge.firstRow == line.number() && !value.isEmpty()) {
                    open.put(merge.firstColumn, new Reach(merge, value));
                }
            }
            return open.isEmpty() ? line : covered(line, open);
        });
    }

    /** Some programs leave a copy of the value in each cell of the range, which Excel does not show. */
    private static Line covered(Line line, Map<Integer, Reach> open) {
        List<Cell> cells = new ArrayList<>(line.cells());
        Map<Integer, Cell> fromAbove = new HashMap<>();
        Map<Integer, Cell> fromLeft = new HashMap<>();
        open.forEach((first, reach) -> {
            int last = Math.min(reach.merge.lastColumn, HeldCells.MOST_COLUMNS - 1);
            for (int column = reach.merge.firstRow == line.number() ? first + 1 : first; column <= last; column++) {
                if (column > first && open.containsKey(column)) {
                    break;
                }
                (column == first ? fromAbove : fromLeft).put(column, reach.value);
                if (column < cells.size()) {
                    cells.set(column, Cell.EMPTY);
                }
            }
        });
        return new Line(line.number(), cells, Map.copyOf(fromAbove), Map.copyOf(fromLeft));
    }
}
