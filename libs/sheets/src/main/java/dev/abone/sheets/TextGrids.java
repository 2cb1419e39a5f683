package dev.abone.sheets;

import dev.abone.values.input.Encodings;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** CSV and its kin. Which separator is meant shows only in which of them gives a header. */
final class TextGrids {
    private static final String SEPARATORS = ",;\t|:^~";
    private static final Pattern DECLARED = Pattern.compile("\"?sep=(.)\"?[\r\n]");

    private TextGrids() {}

    static List<Grid> of(Encodings text, @Nullable String separator) {
        String start = text.start(64 * 1024);
        Matcher declared = DECLARED.matcher(start);
        boolean isDeclared = declared.lookingAt();
        String candidates = separator != null ? separator : isDeclared ? declared.group(1) : SEPARATORS;
        return candidates
                .chars()
                .filter(c -> c != '"' && c != '\r' && c != '\n' && (c == ',' || start.indexOf(c) >= 0))
                .mapToObj(c -> new Grid(null, () -> lines(text, (char) c), Grid.EPOCH))
                .toList();
    }

    private static Stream<Line> lines(Encodings text, char separator) {
        CsvRecords records = new CsvRecords(text, separator);
        IntFunction<Optional<Line>> next = number -> records.next()
                .map(fields -> new Line(number, fields.stream().map(Cell::of).toList()));
        return Stream.iterate(
                        next.apply(1),
                        Optional::isPresent,
                        last -> next.apply(last.orElseThrow().number() + 1))
                .map(Optional::orElseThrow);
    }
}
