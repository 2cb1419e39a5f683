package dev.abone.sheets;

import static java.util.stream.Collectors.joining;

import dev.abone.values.text.TextFolding;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The fields of one kind of table, and the headings that they go by. */
public interface Layout {
    List<String> fields();

    /** The field that a heading stands for, if it is known. */
    Optional<String> fieldOf(Cell heading);

    /** The field that a looser heading may stand for. It gives way to a known one. */
    default Optional<String> guessAt(Cell heading) {
        return Optional.empty();
    }

    /** Whether a table may have several columns for the field. */
    default boolean mayRepeat(String field) {
        return false;
    }

    /** What a table lacks if it has only these fields. */
    List<String> missing(Set<String> found);

    /**
     * A heading's keys, the most exact first: whole, without its notes in brackets, and without any {@code noise} or year too.
     */
    static Stream<String> keysOf(Cell heading, Set<String> noise) {
        List<String> words = TextFolding.words(heading.text().replaceAll("\\(.*?\\)|\\[.*?]", " "));
        return Stream.of(
                TextFolding.key(heading.text()),
                String.join("", words),
                words.stream()
                        .filter(word -> !noise.contains(word) && !word.matches("20\\d\\d"))
                        .collect(joining()),
                words.stream().filter(word -> !word.matches("aylik|monthly")).collect(joining()));
    }

    /** Reads lines such as "customer: abone unvani, unvan" into fields by their headings' keys. */
    static Map<String, String> headings(String lines) {
        Map<String, String> fields = new LinkedHashMap<>();
        lines.lines()
                .map(line -> line.split(": ", 2))
                .forEach(parts -> Arrays.stream(parts[1].split(",", -1))
                        .forEach(heading -> fields.put(TextFolding.key(heading), parts[0])));
        return fields;
    }
}
