package dev.abone.payment.rules.matching;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import dev.abone.payment.model.bank.Match;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/**
 * A customer whom a line points to.
 *
 * @param own what points to them
 * @param others what points only to others
 */
record Payer(UUID id, List<Pointer> own, List<Pointer> others) {

    /** Those with the weightiest evidence. Each kind of clue counts once. */
    static List<Payer> likeliest(List<Pointer> pointers) {
        List<Payer> all = pointers.stream()
                .flatMap(pointer -> pointer.customerIds().stream())
                .distinct()
                .sorted()
                .map(id -> of(id, pointers))
                .toList();
        int most = all.stream().mapToInt(Payer::weight).max().orElse(0);
        return all.stream().filter(payer -> payer.weight() == most).toList();
    }

    static Payer of(UUID id, List<Pointer> pointers) {
        return new Payer(
                id,
                pointers.stream()
                        .filter(pointer -> pointer.customerIds().contains(id))
                        .toList(),
                pointers.stream()
                        .filter(pointer -> !pointer.customerIds().contains(id))
                        .toList());
    }

    /** A name alone can be another's, and bare digits can be anything. Together they are not chance. */
    boolean isSure() {
        return own.stream().anyMatch(pointer -> !pointer.isName() && (pointer.telling() || isNamed()));
    }

    boolean isNamed() {
        return own.stream().anyMatch(Pointer::isName);
    }

    /** A name of one word stands in many a text, and counts against only those who are not named themselves. */
    boolean isContested() {
        return others.stream().anyMatch(pointer -> pointer.telling() || (pointer.isName() && !isNamed()));
    }

    /** The one number that speaks for them, if nothing else that is theirs alone does. */
    Optional<Pointer> soleNumber() {
        List<Pointer> theirsAlone = own.stream()
                .filter(pointer -> pointer.isTyped()
                        || (pointer.telling() && pointer.customerIds().size() == 1))
                .toList();
        return theirsAlone.size() == 1 ? Optional.of(theirsAlone.get(0)).filter(Pointer::isTyped) : Optional.empty();
    }

    /** Their invoice or account numbers that the line has. */
    Set<String> keys(Match.Clue clue) {
        return own.stream()
                .filter(pointer -> pointer.clue() == clue)
                .map(Pointer::key)
                .collect(toSet());
    }

    List<Match.Clue> clues() {
        return own.stream().map(Pointer::clue).distinct().sorted().toList();
    }

    List<Match.Evidence> evidence() {
        return own.stream()
                .map(pointer ->
                        new Match.Evidence(pointer.clue(), pointer.written().toUpperCase(Locale.ROOT)))
                .distinct()
                .toList();
    }

    String cluesInWords() {
        return clues().stream()
                .map(clue -> clue == Match.Clue.IBAN ? "IBAN" : clue.code().replace('_', ' '))
                .collect(joining(" and "));
    }

    private int weight() {
        return own.stream().collect(toMap(Pointer::clue, Pointer::weight, Math::max)).values().stream()
                .reduce(0, Integer::sum);
    }
}
