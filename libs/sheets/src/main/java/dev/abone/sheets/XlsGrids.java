package dev.abone.sheets;

import dev.abone.values.problem.Problem;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FilePassRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.MulRKRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RKRecord;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.util.LittleEndian;

/**
 * The sheets of an Excel 97-2003 workbook that are not hidden. Only the records that hold values are parsed, which keeps
 * drawings, fonts and ciphers out of the heap and out of a native image.
 */
final class XlsGrids {
    private static final int MOST_TEXTS = 200_000;
    private static final int RECORD_HEAD = 4;

    private final byte[] stream;
    private final HeldCells cells;
    private final List<BoundSheetRecord> sheets = new ArrayList<>();
    private final List<Cell> texts = new ArrayList<>();
    private final List<Integer> formatOfStyle = new ArrayList<>();
    private final Map<Integer, String> formats = new HashMap<>();
    private LocalDate epoch = Grid.EPOCH;
    private NumberCells numbers = new NumberCells(epoch);

    private XlsGrids(byte[] file) throws IOException {
        this.cells = new HeldCells(file);
        try (POIFSFileSystem container = new POIFSFileSystem(new ByteArrayInputStream(file))) {
            if (!container.getRoot().hasEntryCaseInsensitive("Workbook")) {
                throw unreadable();
            }
            try (InputStream workbook = container.createDocumentInputStream("Workbook")) {
                this.stream = workbook.readNBytes(file.length);
            }
        }
    }

    static List<Grid> of(byte[] file) {
        try {
            return new XlsGrids(file).read();
        } catch (Problem refusal) {
            throw refusal;
        } catch (IOException | RuntimeException e) {
            // The library has no one exception for a broken file.
            throw Problem.invalid("file", "is a damaged .xls workbook: open it and save it as .xlsx");
        }
    }

    private List<Grid> read() {
        readGlobals();
        return sheets.stream()
                .filter(sheet -> !sheet.isHidden() && !sheet.isVeryHidden())
                .map(this::readSheet)
                .toList();
    }

    private void readGlobals() {
        ByteArrayInputStream bytes = new ByteArrayInputStream(stream);
        RecordInputStream in = new RecordInputStream(bytes);
        while (next(in) != EOFRecord.sid) {
            switch (in.getSid()) {
                case FilePassRecord.sid -> throw unreadable();
                case BoundSheetRecord.sid -> {
                    sheets.add(new BoundSheetRecord(in));
                    Grids.checkCount(sheets.size());
                }
                case ExtendedFormatRecord.sid -> formatOfStyle.add((int) new ExtendedFormatRecord(in).getFormatIndex());
                case FormatRecord.sid -> {
                    FormatRecord format = new FormatRecord(in);
                    formats.put(format.getIndexCode(), format.getFormatString());
                }
                case DateWindow1904Record.sid -> {
                    epoch = new DateWindow1904Record(in).getWindowing() == 1 ? Grid.MAC_EPOCH : Grid.EPOCH;
                    numbers = new NumberCells(epoch);
                }
                case SSTRecord.sid -> readTexts(in, stream.length - bytes.available());
                default -> {}
            }
        }
    }

    /** The count is looked at first, as the library would make room for them all. */
    private void readTexts(RecordInputStream in, int position) {
        if (texts.size() + LittleEndian.getUInt(stream, position + Integer.BYTES) > MOST_TEXTS) {
            throw HeldCells.beyond(MOST_TEXTS + " different texts");
        }
        SSTRecord table = new SSTRecord(in);
        for (int i = 0; i < table.getNumUniqueStrings(); i++) {
            texts.add(Cell.of(table.getString(i).getString()));
        }
    }

    /** A chart in the sheet has a beginning and an end of its own, with copies of cells between them. */
    private Grid readSheet(BoundSheetRecord sheet) {
        int start = sheet.getPositionOfBof();
        if (start < RECORD_HEAD || LittleEndian.getShort(stream, start) != BOFRecord.sid) {
            throw new IllegalArgumentException("No sheet begins there");
        }
        RecordInputStream in = new RecordInputStream(new ByteArrayInputStream(stream, start, stream.length - start));
        int depth = 0;
        do {
            short kind = next(in);
            depth += kind == BOFRecord.sid ? 1 : kind == EOFRecord.sid ? -1 : 0;
            if (depth == 1) {
                readValue(in);
            }
        } while (depth > 0);
        return cells.finish(sheet.getSheetname(), epoch);
    }

    private void readValue(RecordInputStream in) {
        switch (in.getSid()) {
            case LabelSSTRecord.sid -> {
                LabelSSTRecord label = new LabelSSTRecord(in);
                put(label, texts.get(label.getSSTIndex()));
            }
            case LabelRecord.sid -> {
                LabelRecord label = new LabelRecord(in);
                put(label, Cell.of(label.getValue()));
            }
            case NumberRecord.sid -> {
                NumberRecord number = new NumberRecord(in);
                put(number, number(number.getValue(), number.getXFIndex()));
            }
            case RKRecord.sid -> {
                RKRecord number = new RKRecord(in);
                put(number, number(number.getRKNumber(), number.getXFIndex()));
            }
            case MulRKRecord.sid -> {
                MulRKRecord run = new MulRKRecord(in);
                for (int i = 0; i < run.getNumColumns(); i++) {
                    cells.put(run.getRow() + 1, run.getFirstColumn() + i, number(run.getRKNumberAt(i), run.getXFAt(i)));
                }
            }
            case BoolErrRecord.sid -> {
                BoolErrRecord flag = new BoolErrRecord(in);
                put(flag, Cell.of(flag.isBoolean() ? String.valueOf(flag.getBooleanValue()) : "#VALUE!"));
            }
            case FormulaRecord.sid -> readFormula(in);
            case MergeCellsRecord.sid -> {
                MergeCellsRecord merged = new MergeCellsRecord(in);
                for (int i = 0; i < merged.getNumAreas(); i++) {
                    CellRangeAddress area = merged.getAreaAt(i);
                    cells.merge(new Merge(
                            area.getFirstRow() + 1,
                            area.getLastRow() + 1,
                            area.getFirstColumn(),
                            area.getLastColumn()));
                }
            }
            default -> {}
        }
    }

    /** Its saved value. A text stands in a record of its own, after those of a shared formula. */
    private void readFormula(RecordInputStream in) {
        FormulaRecord formula = new FormulaRecord(in);
        switch (formula.getCachedResultTypeEnum()) {
            case NUMERIC -> put(formula, number(formula.getValue(), formula.getXFIndex()));
            case BOOLEAN -> put(formula, Cell.of(String.valueOf(formula.getCachedBooleanValue())));
            case ERROR -> put(formula, Cell.of("#VALUE!"));
            default -> {
                if (formula.hasCachedResultString()) {
                    short kind = next(in);
                    if (kind != StringRecord.sid && next(in) != StringRecord.sid) {
                        throw new IllegalArgumentException("A formula lacks its text");
                    }
                    put(formula, Cell.of(new StringRecord(in).getString()));
                }
            }
        }
    }

    private void put(CellValueRecordInterface place, Cell value) {
        cells.put(place.getRow() + 1, place.getColumn(), value);
    }

    private Cell number(double value, int style) {
        int format = style < formatOfStyle.size() ? formatOfStyle.get(style) : 0;
        return numbers.of(BigDecimal.valueOf(value), format, formats.getOrDefault(format, ""));
    }

    /** Passes over what is left of the present record, and gives the kind of the next. */
    private static short next(RecordInputStream in) {
        byte[] unused = in.readRemainder();
        if (!in.hasNextRecord()) {
            throw new IllegalArgumentException("The workbook is cut short");
        }
        in.nextRecord();
        return in.getSid();
    }

    private static Problem unreadable() {
        return Problem.invalid(
                "file",
                "has a password, or is no workbook of Excel 97 or later: open it and save it as .xlsx, without one");
    }
}
