package dev.abone.sheets;

import static java.util.stream.Collectors.joining;

import dev.abone.values.problem.Problem;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * An error or a warning, with its place in the file where it has one.
 *
 * @param sheet of a workbook
 * @param row as a spreadsheet numbers it
 * @param column its heading
 */
@Schema(name = "SheetRemark")
public record Remark(
        @Nullable String sheet,
        @Nullable Integer row,
        @Nullable String column,
        String message) {
    public static Remark of(String message) {
        return new Remark(null, null, null, message);
    }

    /** A remark on the whole file is a sentence, and a field's error is the rest of one. */
    public Problem.FieldError asFieldError() {
        String place = Stream.of(
                        sheet == null ? "" : "sheet " + sheet,
                        row == null ? "" : "row " + row,
                        column == null ? "" : "column " + column)
                .filter(part -> !part.isEmpty())
                .collect(joining(", "));
        return new Problem.FieldError(
                place.isEmpty() ? "file" : place, message.replaceFirst("(?s)^The file (.*)\\.$", "$1"));
    }
}
