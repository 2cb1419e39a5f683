package dev.abone.sheets;

import static java.util.Objects.requireNonNullElse;

import dev.abone.values.problem.Problem;
import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** The sheets of an xlsx file that are not hidden. A formula gives the value that was saved with it. */
final class XlsxGrids {
    private XlsxGrids() {}

    static List<Grid> of(byte[] file) {
        return readable(() -> {
            XlsxGuard.check(file);
            // It holds only memory, and so needs no closing.
            ReadableWorkbook book =
                    new ReadableWorkbook(new ByteArrayInputStream(file), new ReadingOptions(true, true));
            LocalDate epoch = book.isDate1904() ? Grid.MAC_EPOCH : Grid.EPOCH;
            Map<String, List<Merge>> merges = XlsxMerges.of(file);
            return book.getSheets()
                    .filter(sheet -> sheet.getVisibility() == null || sheet.getVisibility() == SheetVisibility.VISIBLE)
                    .map(sheet -> new Grid(
                            sheet.getName(),
                            () -> Merge.over(lines(sheet, epoch), merges.getOrDefault(sheet.getId(), List.of())),
                            epoch))
                    .toList();
        });
    }

    private static Stream<Line> lines(org.dhatim.fastexcel.reader.Sheet sheet, LocalDate epoch) {
        Iterator<org.dhatim.fastexcel.reader.Row> rows =
                readable(() -> sheet.openStream().iterator());
        NumberCells numbers = new NumberCells(epoch);
        Supplier<Optional<Line>> next = () -> readable(() -> {
            if (!rows.hasNext()) {
                return Optional.empty();
            }
            org.dhatim.fastexcel.reader.Row row = rows.next();
            return Optional.of(new Line(
                    row.getRowNum(),
                    row.stream().map(cell -> cell(cell, numbers)).toList()));
        });
        return Stream.iterate(next.get(), Optional::isPresent, last -> next.get())
                .map(Optional::orElseThrow);
    }

    private static Cell cell(org.dhatim.fastexcel.reader.@Nullable Cell cell, NumberCells numbers) {
        if (cell == null) {
            return Cell.EMPTY;
        }
        if (!(cell.getValue() instanceof BigDecimal stored)) {
            boolean uncomputed = cell.getFormula() != null && cell.getRawValue() == null;
            return uncomputed
                    ? new Cell("", Cell.Kind.UNCOMPUTED)
                    : Cell.of(
                            cell.getType() == CellType.ERROR
                                    ? requireNonNullElse(cell.getRawValue(), "#ERROR")
                                    : cell.getText());
        }
        return numbers.of(stored, cell.getDataFormatId(), requireNonNullElse(cell.getDataFormatString(), ""));
    }

    /** The library has no one exception for a broken file. */
    private static <T> T readable(Callable<T> reading) {
        try {
            return reading.call();
        } catch (Problem refusal) {
            throw refusal;
        } catch (Exception e) {
            throw Problem.invalid("file", "is a damaged .xlsx workbook: open it and save it again");
        }
    }
}
