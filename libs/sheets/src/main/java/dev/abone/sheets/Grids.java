package dev.abone.sheets;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.abone.values.input.Encodings;
import dev.abone.values.problem.Problem;
import dev.abone.values.text.TextFolding;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Opens a file of any format: a workbook's sheets, or a text file's readings under each separator. */
final class Grids {
    static final int MOST_SHEETS = 200;

    private Grids() {}

    static List<Grid> of(byte[] file, SheetFormat format, SheetOptions options) {
        return switch (format) {
            case CSV -> TextGrids.of(text(file, options), options.separator());
            case XLSX -> named(XlsxGrids.of(file), options.sheet());
            case XLS -> named(XlsGrids.of(file), options.sheet());
            case XML -> named(XmlGrids.of(file, options.encoding()), options.sheet());
            case HTML -> List.of(HtmlGrid.of(Encodings.ofMarkup(file, options.encoding(), null), new HeldCells(file)));
            case MHTML -> MhtmlGrids.of(file, options.encoding());
        };
    }

    static void checkCount(int sheets) {
        if (sheets > MOST_SHEETS) {
            throw Problem.invalid("file", "has more than " + MOST_SHEETS + " sheets");
        }
    }

    private static List<Grid> named(List<Grid> grids, @Nullable String wanted) {
        checkCount(grids.size());
        List<Grid> chosen = grids.stream()
                .filter(grid -> wanted == null
                        || TextFolding.key(requireNonNullElse(grid.name(), "")).equals(TextFolding.key(wanted)))
                .toList();
        if (chosen.isEmpty() && wanted != null) {
            throw Problem.invalid(
                    "sheet", "must be one of: " + grids.stream().map(Grid::name).collect(joining(", ")));
        }
        return chosen;
    }

    private static Encodings text(byte[] file, SheetOptions options) {
        if (HexFormat.of().formatHex(file, 0, Math.min(4, file.length)).matches("25504446|89504e47|ffd8ff..")) {
            throw Problem.invalid("file", "is a PDF or a picture, and must be a spreadsheet or CSV");
        }
        if (new String(file, 0, Math.min(16, file.length), ISO_8859_1)
                .replace("\0", "")
                .contains("<?xml")) {
            throw Problem.invalid("file", "is XML, but neither a spreadsheet nor a statement that Abone reads");
        }
        return Encodings.of(file, options.encoding());
    }
}
