package dev.abone.sheets;

import java.util.List;
import java.util.Map;

/**
 * A row of cells, numbered from 1 as a spreadsheet shows it. A merged cell's value stands only in its first cell.
 *
 * @param fromAbove by column, the merged cells that reach down into this row
 * @param fromLeft by column, the merged cells that reach over from an earlier column
 */
public record Line(int number, List<Cell> cells, Map<Integer, Cell> fromAbove, Map<Integer, Cell> fromLeft) {
    public Line(int number, List<Cell> cells) {
        this(number, cells, Map.of(), Map.of());
    }

    public Cell cell(int index) {
        return index < cells.size() ? cells.get(index) : Cell.EMPTY;
    }

    /** Its own cell, or the one that is merged down into it. */
    public Cell shown(int index) {
        return fromAbove.getOrDefault(index, cell(index));
    }

    public boolean isEmpty() {
        return cells.stream().allMatch(Cell::isEmpty);
    }

    public List<Cell> filled() {
        return cells.stream().filter(cell -> !cell.isEmpty()).toList();
    }

    /** As far as its last value. */
    int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return fromAbove.keySet().stream().map(index -> index + 1).reduce(width, Math::max);
    }

    /** With a date in one cell and an amount in another, it is no title and no header. */
    boolean holdsData() {
        return cells.stream().anyMatch(AmountReader::isAmount)
                && cells.stream().anyMatch(cell -> !AmountReader.isAmount(cell) && DateReader.isDate(cell));
    }
}
