package dev.abone.sheets;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import dev.abone.values.input.Encodings;
import dev.abone.values.problem.Problem;
import java.io.BufferedReader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A text file's records under one separator. Some programs write a value's quotation marks as they are. From the first record that
 * shows this, each line is a record, and a mark quotes only where it closes at the value's end.
 */
final class CsvRecords {
    private static final int LONGEST = 1024 * 1024;
    private static final int MOST_FIELDS = 16_384;
    private static final Pattern LINE_END = Pattern.compile("\r\n?|\n");

    private final Encodings text;
    private final char separator;
    private final Iterator<CsvRecord> strict;
    private @Nullable Iterator<String> lenient;
    private long linesRead;

    CsvRecords(Encodings text, char separator) {
        this.text = text;
        this.separator = separator;
        this.strict = CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .allowUnclosedQuote(false)
                .trimWhitespacesAroundQuotes(separator != '\t')
                .maxBufferSize(LONGEST)
                .ofCsvRecord(text.reader())
                .iterator();
    }

    Optional<List<String>> next() {
        if (lenient == null) {
            try {
                if (!strict.hasNext()) {
                    return Optional.empty();
                }
                List<String> fields = strict.next().getFields();
                if (fields.stream().noneMatch(field -> swallowsRows(field, fields.size()))) {
                    linesRead +=
                            1 + fields.stream().mapToLong(CsvRecords::lineEnds).sum();
                    return Optional.of(fields);
                }
            } catch (CsvParseException strayMark) {
                // The record is read again below.
            }
            lenient = new BufferedReader(text.reader()).lines().skip(linesRead).iterator();
        }
        return lenient.hasNext() ? Optional.of(split(lenient.next())) : Optional.empty();
    }

    /** Two stray marks in one column look like a quoted value, which then holds a whole row's separators for each of its lines. */
    private boolean swallowsRows(String field, int width) {
        long ends = lineEnds(field);
        return ends > 0
                && width > 2
                && field.chars().filter(c -> c == separator).count() == ends * (width - 1)
                && field.chars().anyMatch(Character::isDigit);
    }

    private static long lineEnds(String field) {
        return (field.indexOf('\n') < 0 && field.indexOf('\r') < 0)
                ? 0
                : LINE_END.matcher(field).results().count();
    }

    private List<String> split(String line) {
        linesRead++;
        if (line.length() > LONGEST || line.chars().filter(c -> c == separator).count() >= MOST_FIELDS) {
            throw Problem.invalid(
                    "file",
                    "has a row of more than " + LONGEST + " characters or " + MOST_FIELDS + " cells, at line "
                            + linesRead);
        }
        String mark = Pattern.quote(String.valueOf(separator));
        Matcher field = Pattern.compile(" *+\"((?:[^\"]++|\"\")*+)\" *(?=" + mark + "|\\z)|([^" + mark + "]*+)")
                .matcher(line);
        List<String> fields = new ArrayList<>();
        for (int start = 0;
                start <= line.length() && field.region(start, line.length()).lookingAt();
                start = field.end() + 1) {
            fields.add(
                    field.group(1) != null
                            ? field.group(1).replace("\"\"", "\"")
                            : field.group(2).replaceFirst("^\"(.*)\"$", "$1"));
        }
        return fields;
    }
}
