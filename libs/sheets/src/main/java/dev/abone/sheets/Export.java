package dev.abone.sheets;

import dev.abone.values.code.Coded;
import dev.abone.values.entity.Batches;
import dev.abone.values.entity.Identified;
import dev.abone.values.money.Money;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** A list as a file. Rows are fetched and sent a batch at a time, oldest first, from a worker thread. */
public final class Export<T extends Identified> {
    public static final String XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
    public static final String CSV = "text/csv";

    private static final int ROWS_A_SHEET = 1_000_000;

    private final String name;
    private final Batches<T> batches;
    private final Map<String, Function<T, @Nullable Object>> columns = new LinkedHashMap<>();

    private Export(String name, Batches<T> batches) {
        this.name = name;
        this.batches = batches;
    }

    public static <T extends Identified> Export<T> of(String name, Batches<T> batches) {
        return new Export<>(name, batches);
    }

    public Export<T> column(String heading, Function<T, @Nullable Object> value) {
        columns.put(heading, value);
        return this;
    }

    public Response answer(ExportQuery query) {
        boolean isCsv = query.format == ExportQuery.Format.CSV;
        List<T> first = batches.after(null);
        StreamingOutput body = isCsv
                ? out -> csv(out, first, query.decimal == SheetOptions.DecimalMark.COMMA)
                : out -> xlsx(out, first);
        return Response.ok(body, isCsv ? CSV + ";charset=UTF-8" : XLSX)
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        "attachment; filename=\"" + name + (isCsv ? ".csv\"" : ".xlsx\""))
                .build();
    }

    private List<T> after(List<T> batch) {
        return batch.size() < Batches.SIZE
                ? List.of()
                : batches.after(batch.get(Batches.SIZE - 1).id());
    }

    private void csv(OutputStream out, List<T> first, boolean decimalComma) throws IOException {
        CsvOutput csv = new CsvOutput(out, decimalComma);
        csv.write(List.copyOf(columns.keySet()));
        for (List<T> batch = first; !batch.isEmpty(); batch = after(batch)) {
            batch.forEach(row -> csv.write(columns.values().stream()
                    .map(column -> column.apply(row))
                    .map(value -> number(value).map(csv::number).orElseGet(() -> csv.text(text(value))))
                    .toList()));
        }
        csv.flush();
    }

    private void xlsx(OutputStream out, List<T> first) throws IOException {
        Workbook book = new Workbook(out, "Abone", "1.0");
        Worksheet sheet = newSheet(book, name);
        int written = 0;
        for (List<T> batch = first; !batch.isEmpty(); batch = after(batch)) {
            if (written > 0 && written % ROWS_A_SHEET == 0) {
                sheet.finish();
                sheet = newSheet(book, name + " " + (written / ROWS_A_SHEET + 1));
            }
            for (T row : batch) {
                int line = written++ % ROWS_A_SHEET + 1;
                int index = 0;
                for (Function<T, @Nullable Object> column : columns.values()) {
                    put(sheet, line, index++, column.apply(row));
                }
            }
            sheet.flush();
        }
        book.finish();
    }

    private Worksheet newSheet(Workbook book, String title) {
        Worksheet sheet = book.newWorksheet(title);
        sheet.freezePane(0, 1);
        int index = 0;
        for (String heading : columns.keySet()) {
            sheet.width(index, heading.matches("customer|.*id") ? 38 : 20);
            sheet.inlineString(0, index, heading);
            sheet.style(0, index++).bold().set();
        }
        return sheet;
    }

    private static void put(Worksheet sheet, int line, int index, @Nullable Object value) {
        if (value instanceof LocalDate date) {
            sheet.value(line, index, date);
            sheet.style(line, index).format("yyyy-mm-dd").set();
        } else if (value != null) {
            number(value)
                    .ifPresentOrElse(
                            number -> sheet.value(line, index, number),
                            () -> sheet.inlineString(line, index, text(value)));
        }
    }

    private static Optional<BigDecimal> number(@Nullable Object value) {
        return value instanceof Money money
                ? Optional.of(money.amount())
                : value instanceof BigDecimal number ? Optional.of(number) : Optional.empty();
    }

    private static String text(@Nullable Object value) {
        return value == null ? "" : value instanceof Coded coded ? coded.code() : value.toString();
    }
}
