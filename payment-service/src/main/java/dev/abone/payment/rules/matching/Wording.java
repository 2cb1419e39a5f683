package dev.abone.payment.rules.matching;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import dev.abone.payment.model.bank.BankLine;
import dev.abone.values.input.Limits;
import dev.abone.values.text.TextFolding;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** A line as it is compared with another that may be the same transfer, or take it back. */
record Wording(BankLine line, String key, Set<String> words, Set<String> references) {
    private static final Pattern REFERENCE = Pattern.compile("(?=.*[1-9]).{4,}");

    static Wording of(BankLine line) {
        List<String> words = TextFolding.words(requireNonNullElse(line.payerName(), "") + " " + line.text());
        return new Wording(
                line,
                TextFolding.key(line.text()),
                BankWords.distinctive(words),
                Arrays.stream(requireNonNullElse(line.reference(), "").split("[ /]+", -1))
                        .map(reference -> TextFolding.key(reference).replaceFirst("^0+", ""))
                        .filter(reference -> REFERENCE.matcher(reference).matches())
                        .collect(toSet()));
    }

    /** A text that says all that two files say of one transfer, if the later says more. */
    static Optional<String> fullerText(BankLine earlier, BankLine later) {
        String known = TextFolding.key(earlier.text());
        String told = TextFolding.key(later.text());
        return Optional.of(told.contains(known) ? later.text() : earlier.text() + " " + later.text())
                .filter(text -> !known.contains(told) && text.length() <= Limits.URL);
    }

    boolean sharesReference(Wording other) {
        return !Collections.disjoint(references, other.references);
    }

    /** Formats cut and reword a text, so two thirds of the shorter one's words are enough. */
    boolean readsLike(Wording other) {
        int shared = BankWords.shared(words, other.words);
        return key.equals(other.key) || (shared > 0 && 3 * shared >= 2 * Math.min(words.size(), other.words.size()));
    }

    /** Each says something, and not the same. */
    boolean contradicts(Wording other) {
        return !words.isEmpty() && !other.words.isEmpty() && !readsLike(other);
    }

    boolean isOfAnotherAccountThan(Wording other) {
        return line.ownIban() != null
                && other.line.ownIban() != null
                && !line.ownIban().equals(other.line.ownIban());
    }
}
