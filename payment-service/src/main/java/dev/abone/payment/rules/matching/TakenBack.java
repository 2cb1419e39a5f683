package dev.abone.payment.rules.matching;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import dev.abone.payment.model.bank.BankLine;
import dev.abone.values.money.Money;
import dev.abone.values.text.TextFolding;
import dev.abone.values.time.Period;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/** Pairs money that came in with a later entry that takes as much out again: the bank's reversal, or a transfer back to the sender. */
final class TakenBack {
    static final int WITHIN_DAYS = 10;

    private TakenBack() {}

    /** For each line that seems to be taken back, by its id, the entry that does so. */
    static Map<UUID, BankLine> among(Collection<BankLine> lines) {
        Set<Money> out = lines.stream()
                .map(line -> line.amount().negate())
                .filter(Money::isPositive)
                .collect(toSet());
        Map<Money, List<Wording>> in = lines.stream()
                .filter(line -> out.contains(line.amount()) && line.status() != BankLine.Status.REVERSAL)
                .map(Wording::of)
                .collect(groupingBy(wording -> wording.line().amount()));
        Map<UUID, BankLine> found = new HashMap<>();
        lines.stream()
                .filter(line -> in.containsKey(line.amount().negate()))
                .sorted(comparing(BankLine::date))
                .map(Wording::of)
                .forEach(entry -> takenBy(
                                entry,
                                requireNonNull(in.get(entry.line().amount().negate())),
                                found.keySet())
                        .forEach(line -> found.put(line.id(), entry.line())));
        return found;
    }

    /** A reversal that does not say which line it means casts doubt on each that it can mean. */
    private static List<BankLine> takenBy(Wording entry, List<Wording> sameAmount, Set<UUID> taken) {
        Period before = new Period(
                entry.line().date().minusDays(WITHIN_DAYS), entry.line().date());
        List<Wording> candidates = sameAmount.stream()
                .filter(line -> before.contains(line.line().date())
                        && !taken.contains(line.line().id())
                        && !line.isOfAnotherAccountThan(entry))
                .toList();
        Optional<Wording> meant = candidates.stream()
                .filter(line -> line.sharesReference(entry) || line.readsLike(entry))
                .max(comparing(entry::sharesReference)
                        .thenComparing(line -> BankWords.shared(line.words(), entry.words()))
                        .thenComparing(line -> line.line().date()));
        if (meant.isPresent()) {
            return List.of(meant.get().line());
        }
        boolean reversal = entry.line().status() == BankLine.Status.REVERSAL
                || (entry.words().size() < 2
                        && TextFolding.words(entry.line().text()).stream().anyMatch(BankWords::speaksOfCancelling));
        return candidates.stream()
                .map(Wording::line)
                .filter(line -> reversal
                        && (candidates.size() == 1
                                || line.statementId().equals(entry.line().statementId())))
                .toList();
    }
}
