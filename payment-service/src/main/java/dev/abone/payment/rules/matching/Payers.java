package dev.abone.payment.rules.matching;

import static java.util.stream.Collectors.toUnmodifiableSet;

import dev.abone.payment.model.bank.Match;
import dev.abone.values.input.TaxNumbers;
import dev.abone.values.text.TextFolding;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds customers by their IBAN, their tax number, or their name less its legal form. */
public final class Payers {
    private static final int LONGEST_NAME = 8;
    private static final int SHORTEST_KEY = 5;
    /** A name that more customers share tells nothing. */
    private static final int MOST_NAMESAKES = 20;

    private final Map<String, Set<UUID>> byName = new HashMap<>();
    private final Map<String, Set<UUID>> byNumber = new HashMap<>();
    private final Map<String, Set<String>> sendersByIban = new HashMap<>();

    /** Words {@code start} to {@code end} of a text, which are a name. */
    private record Span(int start, int end, Set<UUID> customerIds) {
        boolean liesWithin(Span other) {
            return other.start <= start && end <= other.end && !other.equals(this);
        }
    }

    /** Banks cut long names short, so a name's first two words count too. Some put the surname first. */
    public void add(UUID id, String name, @Nullable String taxNumber) {
        List<String> words =
                core(TextFolding.words(name)).stream().limit(LONGEST_NAME).toList();
        List<String> surnameFirst = new ArrayList<>(words);
        Collections.rotate(surnameFirst, words.size() <= 3 ? 1 : 0);
        Stream.of(words, words.subList(0, Math.min(2, words.size())), surnameFirst)
                .filter(some -> !BankWords.distinctive(some).isEmpty())
                .map(some -> String.join("", some))
                .filter(key -> key.length() >= SHORTEST_KEY)
                .forEach(key -> put(byName, key, id));
        if (taxNumber != null && taxNumber.matches("\\d{10,11}") && !TaxNumbers.isPlaceholder(taxNumber)) {
            put(byNumber, taxNumber, id);
        }
    }

    /** @param taughtBy the text of the line that it was learned from; null where staff entered it */
    public void addIban(UUID id, String iban, @Nullable String taughtBy) {
        put(byNumber, iban, id);
        if (taughtBy != null) {
            sendersByIban
                    .computeIfAbsent(iban, none -> new HashSet<>())
                    .addAll(BankWords.naming(TextFolding.words(taughtBy)));
        }
    }

    public List<Pointer> pointers(Clues clues) {
        List<Pointer> found = new ArrayList<>(names(clues));
        for (String iban : clues.ibans()) {
            found.add(new Pointer(
                    Match.Clue.IBAN, iban, iban, isSenders(iban, clues), byNumber.getOrDefault(iban, Set.of())));
        }
        clues.taxNumbers()
                .forEach(number -> found.add(
                        Pointer.of(Match.Clue.TAX_NUMBER, number, byNumber.getOrDefault(number.key(), Set.of()))));
        return found.stream()
                .filter(pointer -> !pointer.customerIds().isEmpty())
                .toList();
    }

    /** An account has one holder. An IBAN that now stands beside another sender than it was learned from is not the sender's. */
    private boolean isSenders(String iban, Clues clues) {
        Set<String> learned = sendersByIban.get(iban);
        Set<String> sender = clues.sender();
        return learned == null
                || clues.senderIbans().contains(iban)
                || sender.isEmpty()
                || BankWords.shared(learned, sender) >= Math.max(1, Math.min(2, learned.size()));
    }

    /** Each name that is not part of a longer one. */
    private List<Pointer> names(Clues clues) {
        List<String> words = core(clues.words());
        List<Span> spans = new ArrayList<>();
        for (int start = 0; start < words.size(); start++) {
            for (int end = start + 1; end <= Math.min(words.size(), start + LONGEST_NAME); end++) {
                Set<UUID> ids = byName.get(String.join("", words.subList(start, end)));
                if (ids != null && ids.size() <= MOST_NAMESAKES) {
                    spans.add(new Span(start, end, ids));
                }
            }
        }
        return spans.stream()
                .filter(span -> spans.stream().noneMatch(span::liesWithin))
                .map(span -> {
                    String name = String.join(" ", words.subList(span.start(), span.end()));
                    return new Pointer(Match.Clue.NAME, name, name, span.end() - span.start() > 1, span.customerIds());
                })
                .toList();
    }

    private static List<String> core(List<String> words) {
        return words.stream()
                .filter(word -> !BankWords.LEGAL_FORMS.contains(word))
                .toList();
    }

    private static void put(Map<String, Set<UUID>> index, String key, UUID id) {
        index.merge(
                key,
                Set.of(id),
                (known, more) -> known.size() > MOST_NAMESAKES
                        ? known
                        : Stream.concat(known.stream(), more.stream()).collect(toUnmodifiableSet()));
    }
}
