package dev.abone.sheets;

import dev.abone.values.input.Encodings;
import java.util.Iterator;
import java.util.List;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.jsoup.parser.StreamParser;

/** A web page as the one sheet that Excel makes of it: its tables' rows, and a row for each text between them. Nothing is fetched. */
final class HtmlGrid {
    private static final int MOST_ELEMENTS = 400_000;
    private static final List<String> SPANS = List.of("colspan", "rowspan");
    private static final List<String> UNSEEN = List.of("head", "script", "style", "xml", "select");

    private final HeldCells cells;
    private final StringBuilder loose = new StringBuilder();
    private int row;

    private HtmlGrid(HeldCells cells) {
        this.cells = cells;
    }

    static Grid of(Encodings page, HeldCells cells) {
        HtmlGrid grid = new HtmlGrid(cells);
        grid.walk(parsed(page), new int[HeldCells.MOST_COLUMNS]);
        return cells.finish(null, Grid.EPOCH);
    }

    /** Each element is checked and slimmed as the parser finishes it. */
    private static Element parsed(Encodings page) {
        try (StreamParser parser =
                new StreamParser(Parser.htmlParser().setMaxDepth(2 * HeldCells.MOST_DEPTH)).parse(page.reader(), "")) {
            int count = 0;
            for (Iterator<Element> finished = parser.iterator(); finished.hasNext(); ) {
                Element element = finished.next();
                if (++count > MOST_ELEMENTS) {
                    throw HeldCells.beyond(MOST_ELEMENTS + " elements");
                }
                checkDepth(element);
                if (SPANS.stream().noneMatch(element::hasAttr)) {
                    element.clearAttributes();
                }
            }
            return parser.document();
        }
    }

    private static void checkDepth(Element element) {
        int depth = 0;
        for (Element above = element.parent(); above != null; above = above.parent()) {
            if (++depth > HeldCells.MOST_DEPTH) {
                throw HeldCells.beyond(HeldCells.MOST_DEPTH + " elements in one another");
            }
        }
    }

    /** {@code takenUntil} has, for each column of the table, the last row that a cell from above reaches. */
    private void walk(Element parent, int[] takenUntil) {
        for (Node node : parent.childNodes()) {
            if (node instanceof TextNode text) {
                loose.append(text.getWholeText());
            } else if (node instanceof Element element && !UNSEEN.contains(element.normalName())) {
                boolean ownRow = element.isBlock() || element.nameIs("br");
                if (ownRow) {
                    endLooseText();
                }
                if (element.nameIs("tr") && !framesTable(element)) {
                    readRow(element, takenUntil);
                } else {
                    walk(element, element.nameIs("table") ? new int[HeldCells.MOST_COLUMNS] : takenUntil);
                }
                if (ownRow) {
                    endLooseText();
                }
            }
        }
    }

    /** A row that only lays the page out. A table of one column inside a cell is that cell's text. */
    private static boolean framesTable(Element row) {
        return row.stream().anyMatch(inner -> inner.nameIs("tr") && !inner.equals(row) && inner.childrenSize() > 1);
    }

    private void readRow(Element tr, int[] takenUntil) {
        row++;
        int column = 0;
        for (Element cell : tr.children()) {
            if (cell.nameIs("td") || cell.nameIs("th")) {
                while (column < takenUntil.length && takenUntil[column] >= row) {
                    column++;
                }
                Merge span =
                        new Merge(row, row + span(cell, "rowspan") - 1, column, column + span(cell, "colspan") - 1);
                cells.put(row, column, Cell.of(cell.text()));
                cells.merge(span);
                for (int taken = column; taken <= span.lastColumn() && taken < takenUntil.length; taken++) {
                    takenUntil[taken] = span.lastRow();
                }
                column = Math.min(span.lastColumn() + 1, takenUntil.length);
            }
        }
    }

    private void endLooseText() {
        Cell text = Cell.of(loose.toString());
        loose.setLength(0);
        if (!text.isEmpty()) {
            cells.put(++row, 0, text);
        }
    }

    private static int span(Element cell, String attribute) {
        String given = cell.attr(attribute).strip();
        return given.matches("[1-9]\\d{0,4}") ? Integer.parseInt(given) : 1;
    }
}
