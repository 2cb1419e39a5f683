package dev.abone.sheets;

import dev.abone.values.problem.Problem;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

/** The parameters of a route that reads a spreadsheet. */
public class SheetQuery {
    @QueryParam("sheet")
    @Parameter(description = "The one sheet to read.")
    @Nullable
    String sheet;

    @QueryParam("encoding")
    @Parameter(description = "Of a text file that is neither Unicode nor Turkish.")
    @Nullable
    String encoding;

    @QueryParam("separator")
    @Nullable
    String separator;

    @QueryParam("decimal")
    @Parameter(description = "Settles an amount that the file leaves ambiguous, such as 1.250.")
    SheetOptions.@Nullable DecimalMark decimal;

    @QueryParam("date_order")
    @Parameter(description = "Settles a date such as 01/02/2027.")
    SheetOptions.@Nullable DateOrder dateOrder;

    @QueryParam("column")
    @Parameter(
            description =
                    "Such as customer:Firma, customer:B, or site:- for no column. Repeat it for each column whose heading is not known.")
    List<String> columns = List.of();

    @QueryParam("header_row")
    @Parameter(description = "The number of the header's row, or 0 if there is none. Letters may then name any column.")
    @Nullable
    Integer headerRow;

    public SheetOptions options() {
        if (headerRow != null && headerRow < 0) {
            throw Problem.invalid("header_row", "must be a row's number, or 0");
        }
        if (separator != null && separator.length() != 1) {
            throw Problem.invalid("separator", "must be one character");
        }
        Map<String, String> mapping = new TreeMap<>();
        for (String column : columns) {
            String[] parts = column.split(":", 2);
            if (parts.length < 2 || parts[1].isBlank() || mapping.put(parts[0].strip(), parts[1].strip()) != null) {
                throw Problem.invalid("column", "must be written as field:Heading, once for each field");
            }
        }
        return new SheetOptions(sheet, encoding, separator, decimal, dateOrder, mapping, headerRow);
    }
}
