package dev.abone.sheets;

import java.time.Month;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Months by their Turkish and English names, whole or shortened. */
public final class MonthNames {
    private static final List<String> NAMES = List.of(
            "ocak subat mart nisan mayis haziran temmuz agustos eylul ekim kasim aralik january february march april may june july august september october november december"
                    .split(" ", -1));

    private MonthNames() {}

    /** The months that stand before a year, as in "Mart 2027". */
    static List<Month> withYear(List<String> words) {
        return IntStream.range(1, words.size())
                .filter(i -> words.get(i).matches("20\\d\\d"))
                .boxed()
                .flatMap(i -> of(words.get(i - 1)).stream())
                .toList();
    }

    /** The word is folded. */
    public static Optional<Month> of(String word) {
        return IntStream.range(0, NAMES.size())
                .filter(i -> word.length() >= 3 && NAMES.get(i).startsWith(word))
                .mapToObj(i -> Month.of(i % 12 + 1))
                .findFirst();
    }
}
