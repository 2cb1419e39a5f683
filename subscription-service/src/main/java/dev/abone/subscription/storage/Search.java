package dev.abone.subscription.storage;

import static java.util.Objects.requireNonNullElse;

import dev.abone.values.problem.Problem;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A search finds the records that hold each of its words, whatever their case and accents. */
public final class Search {
    /**
     * The condition on a {@code search} column for one word. The word is escaped after folding, which can itself make a
     * wildcard out of a full-width sign.
     */
    public static final String MATCHES =
            "search like '%' || regexp_replace(fold(?), '([%_\\\\])', '\\\\\\1', 'g') || '%'";

    private static final int MOST_WORDS = 12;

    private Search() {}

    public static List<String> words(@Nullable String search) {
        List<String> words = Pattern.compile("(?U)\\s+")
                .splitAsStream(requireNonNullElse(search, ""))
                .filter(word -> !word.isEmpty())
                .distinct()
                .toList();
        if (words.size() > MOST_WORDS) {
            throw Problem.invalid("search", "must have at most " + MOST_WORDS + " words");
        }
        return words;
    }
}
