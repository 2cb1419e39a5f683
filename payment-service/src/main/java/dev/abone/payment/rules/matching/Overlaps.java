package dev.abone.payment.rules.matching;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import dev.abone.payment.model.bank.BankLine;
import dev.abone.values.money.Money;
import dev.abone.values.time.Period;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.BiPredicate;

/**
 * Knows a file's transfers again among the lines of other files, which may word and date them otherwise. An earlier line stands for only
 * one of this file's, so two real transfers stay two.
 */
final class Overlaps {
    /** A transfer made before a long weekend is booked after it. */
    static final int DAYS_APART = 4;

    private final Period days;
    private final Set<UUID> repeated = new HashSet<>();
    private final Set<UUID> suspected = new HashSet<>();

    /** @param sameFormat whether its file had this one's format, and so the same kind of reference */
    record Earlier(Wording wording, boolean sameFormat) {
        BankLine line() {
            return wording.line();
        }
    }

    /** @param days from the file's first line to its last */
    Overlaps(Period days) {
        this.days = days;
    }

    /** For those of the lines that surely are an earlier one, that line, by their id. Proof by the bank's figures comes before proof by words. */
    Map<UUID, BankLine> repeats(List<BankLine> lines, List<Earlier> earlier) {
        Map<Money, List<Earlier>> byAmount =
                earlier.stream().collect(groupingBy(other -> other.line().amount()));
        List<Wording> wordings = lines.stream()
                .filter(line -> byAmount.containsKey(line.amount()))
                .map(Wording::of)
                .toList();
        Map<UUID, BankLine> found = new HashMap<>();
        for (BiPredicate<Wording, Wording> proof :
                List.<BiPredicate<Wording, Wording>>of(Overlaps::sameByFigures, this::sameByWords)) {
            for (Wording line : wordings) {
                requireNonNull(byAmount.get(line.line().amount())).stream()
                        .filter(other -> !found.containsKey(line.line().id())
                                && daysApart(line.line(), other.line()) == 0
                                && isFree(line, other)
                                && proof.test(line, other.wording())
                                && !differ(line, other))
                        .findFirst()
                        .ifPresent(other -> {
                            repeated.add(other.line().id());
                            found.put(line.line().id(), other.line());
                        });
            }
        }
        return found;
    }

    /** Whether a line that was matched to this customer may be an earlier one all the same. */
    boolean mayRepeat(BankLine line, UUID customerId, List<Earlier> earlier) {
        Wording wording = Wording.of(line);
        return earlier.stream()
                .filter(other -> other.line().amount().equals(line.amount())
                        && daysApart(line, other.line()) <= DAYS_APART
                        && isFree(wording, other)
                        && !suspected.contains(other.line().id())
                        && resembles(wording, customerId, other)
                        && (spans(other.line()) || !differ(wording, other)))
                .min(comparing(other -> daysApart(line, other.line())))
                .map(other -> suspected.add(other.line().id()))
                .orElse(false);
    }

    private boolean isFree(Wording line, Earlier other) {
        return !repeated.contains(other.line().id()) && !line.isOfAnotherAccountThan(other.wording());
    }

    private static boolean resembles(Wording line, UUID customerId, Earlier other) {
        return customerId.equals(other.line().customerId())
                || line.sharesReference(other.wording())
                || line.readsLike(other.wording());
    }

    /** A reference that stands in the text too may be the payer's own, and the same on each of their transfers. */
    private static boolean sameByFigures(Wording line, Wording other) {
        boolean reference = line.references().stream()
                .anyMatch(own -> other.references().contains(own)
                        && !(line.key().contains(own) && other.key().contains(own)));
        boolean balance = line.line().balance() != null
                && line.line().balance().equals(other.line().balance());
        return (reference && balance) || ((reference || balance) && !line.contradicts(other));
    }

    /** One format may cut a text short that another gives whole. */
    private boolean sameByWords(Wording line, Wording other) {
        return spans(other.line())
                && line.words().size() > 1
                && other.words().size() > 1
                && (line.key().startsWith(other.key()) || other.key().startsWith(line.key()));
    }

    /** A file with lines before and after a day has all of that day's. So it has that line too, if it is of the same account. */
    private boolean spans(BankLine other) {
        return days.start().isBefore(other.date()) && days.end().isAfter(other.date());
    }

    /** By their balances, or by references of one pattern. */
    private static boolean differ(Wording line, Earlier other) {
        Money balance = other.line().balance();
        if (balance != null && line.line().balance() != null) {
            return !balance.equals(line.line().balance());
        }
        return other.sameFormat()
                && !line.references().isEmpty()
                && patterns(line).equals(patterns(other.wording()))
                && !line.references().equals(other.wording().references());
    }

    private static Set<String> patterns(Wording line) {
        return line.references().stream()
                .map(reference -> reference.replaceAll("\\d", "9"))
                .collect(toSet());
    }

    /** Of their booking and value dates, the nearest. */
    private static long daysApart(BankLine one, BankLine other) {
        long oneValue = requireNonNullElse(one.valueDate(), one.date()).toEpochDay();
        long otherValue = requireNonNullElse(other.valueDate(), other.date()).toEpochDay();
        long oneBooked = one.date().toEpochDay();
        long otherBooked = other.date().toEpochDay();
        return Math.min(
                Math.min(Math.abs(oneBooked - otherBooked), Math.abs(oneValue - otherValue)),
                Math.min(Math.abs(oneBooked - otherValue), Math.abs(oneValue - otherBooked)));
    }
}
