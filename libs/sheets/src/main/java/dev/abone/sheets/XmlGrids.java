package dev.abone.sheets;

import dev.abone.values.input.Encodings;
import dev.abone.values.problem.Problem;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** The sheets of an Excel 2003 XML spreadsheet that are not hidden. */
final class XmlGrids {
    private static final int LONGEST_NUMBER = 40;

    private final XMLStreamReader xml;
    private final HeldCells cells;
    private final NumberCells numbers = new NumberCells(Grid.EPOCH);
    private final List<Grid> grids = new ArrayList<>();
    private int depth;

    private XmlGrids(XMLStreamReader xml, HeldCells cells) {
        this.xml = xml;
        this.cells = cells;
    }

    static List<Grid> of(byte[] file, @Nullable String encoding) {
        HeldCells cells = new HeldCells(file);
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try {
            return new XmlGrids(
                            factory.createXMLStreamReader(
                                    Encodings.ofMarkup(file, encoding, null).reader()),
                            cells)
                    .read();
        } catch (XMLStreamException | NumberFormatException | ArithmeticException | DateTimeException e) {
            throw Problem.invalid("file", "is a damaged XML spreadsheet: open it in Excel and save it as .xlsx");
        }
    }

    private List<Grid> read() throws XMLStreamException {
        while (nextWithin(0)) {
            if (begins("Worksheet")) {
                readSheet();
            }
        }
        return grids;
    }

    private void readSheet() throws XMLStreamException {
        String name = attribute("Name");
        boolean hidden = false;
        int row = 0;
        for (int level = depth; nextWithin(level); ) {
            if (begins("Row")) {
                row = count("Index", row + 1);
                int more = count("Span", 0);
                readRow(row);
                row += more;
            } else if (begins("Visible")) {
                hidden = text().contains("Hidden");
            }
        }
        Grid grid = cells.finish(name, Grid.EPOCH);
        if (!hidden) {
            grids.add(grid);
        }
    }

    private void readRow(int row) throws XMLStreamException {
        int last = -1;
        for (int level = depth; nextWithin(level); ) {
            if (begins("Cell")) {
                int column = Math.max(0, count("Index", last + 2) - 1);
                last = Math.min(column + count("MergeAcross", 0), HeldCells.MOST_COLUMNS);
                cells.merge(new Merge(row, row + count("MergeDown", 0), column, last));
                cells.put(row, column, readCell());
            }
        }
    }

    /** The data of a comment lies deeper than the cell's own. */
    private Cell readCell() throws XMLStreamException {
        Cell cell = attribute("Formula").isEmpty() ? Cell.EMPTY : new Cell("", Cell.Kind.UNCOMPUTED);
        for (int level = depth; nextWithin(level); ) {
            if (begins("Data") && depth == level + 1) {
                cell = typed(attribute("Type"), Cell.of(text()));
            }
        }
        return cell;
    }

    private Cell typed(String type, Cell cell) {
        String text = cell.text();
        if (type.equals("Number") && text.length() <= LONGEST_NUMBER && text.matches("-?[0-9.]+([eE][-+]?\\d{1,3})?")) {
            return numbers.of(new BigDecimal(text), null, "");
        }
        if (type.equals("DateTime") && text.matches("\\d{4}-\\d\\d-\\d\\d.*")) {
            return new Cell(LocalDate.parse(text.substring(0, 10)).toString(), Cell.Kind.DATE);
        }
        return type.equals("Boolean") ? Cell.of(String.valueOf(text.equals("1"))) : cell;
    }

    private String text() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int level = depth; nextWithin(level); ) {
            if (xml.isCharacters()) {
                text.append(xml.getText());
            }
        }
        return text.toString();
    }

    /** False once the element that began at {@code level} has ended, or the file. */
    private boolean nextWithin(int level) throws XMLStreamException {
        if (!xml.hasNext()) {
            return false;
        }
        int event = xml.next();
        if (event == XMLStreamConstants.DTD) {
            throw Problem.invalid("file", "holds an XML DOCTYPE, which no spreadsheet writes");
        }
        depth += xml.isStartElement() ? 1 : xml.isEndElement() ? -1 : 0;
        if (depth > HeldCells.MOST_DEPTH) {
            throw HeldCells.beyond(HeldCells.MOST_DEPTH + " elements in one another");
        }
        return depth >= level;
    }

    private boolean begins(String name) {
        return xml.isStartElement() && xml.getLocalName().equals(name);
    }

    private String attribute(String name) {
        String value = xml.getAttributeValue(null, name);
        return value == null ? "" : value;
    }

    private int count(String name, int otherwise) {
        return attribute(name).matches("\\d{1,7}") ? Integer.parseInt(attribute(name)) : otherwise;
    }
}
