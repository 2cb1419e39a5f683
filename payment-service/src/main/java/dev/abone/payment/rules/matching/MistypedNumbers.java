package dev.abone.payment.rules.matching;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import dev.abone.contracts.peer.Lookalikes;
import dev.abone.values.money.Money;
import dev.abone.values.text.TextFolding;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Numbers are given out in turn and many customers owe the same, so a mistyped number is often another's, with the right amount. This
 * tells when a sender may as well have meant a neighbour.
 */
public final class MistypedNumbers {
    private static final int LONGEST_KEY = 18;
    private static final BigDecimal ROUNDING = new BigDecimal("0.1");

    private static final BigDecimal ROUND_SUM = new BigDecimal(100);

    private final Map<String, List<Lookalikes.Found>> byKey;

    /** A neighbour may have meant to pay one of an account's invoices, or all. */
    public MistypedNumbers(List<Lookalikes.Found> lookalikes) {
        Collection<Lookalikes.Found> totals = lookalikes.stream()
                .collect(toMap(
                        found -> List.of(found.key(), found.customerId()),
                        found -> found,
                        (one, more) -> new Lookalikes.Found(
                                one.key(),
                                one.customerId(),
                                one.customerName(),
                                one.balance().add(more.balance()))))
                .values();
        this.byKey = Stream.concat(lookalikes.stream(), totals.stream())
                .distinct()
                .collect(groupingBy(Lookalikes.Found::key));
    }

    /** What comes of one wrong digit, or of two neighbours swapped. */
    static Set<String> of(String key) {
        Set<String> slips = new HashSet<>();
        for (int i = 0; i < key.length() && key.length() <= LONGEST_KEY; i++) {
            if (Character.isDigit(key.charAt(i))) {
                for (int digit = 0; digit <= 9; digit++) {
                    slips.add(key.substring(0, i) + digit + key.substring(i + 1));
                }
                if (i > 0 && Character.isDigit(key.charAt(i - 1))) {
                    slips.add(key.substring(0, i - 1) + key.charAt(i) + key.charAt(i - 1) + key.substring(i + 1));
                }
            }
        }
        slips.remove(key);
        return slips;
    }

    /** The number that must be checked: the only evidence, in a line with a word that may be of a name. */
    static Optional<Pointer> inQuestion(Payer payer, Clues clues) {
        return payer.soleNumber()
                .filter(number -> !BankWords.naming(clues.words()).isEmpty());
    }

    /** A neighbour fits who is as like the sender and owes as much in round figures, or is more like them and owes about as much. A single word may be no name, so it must speak for the neighbour. */
    boolean mayBe(Payer payer, String customerName, Clues clues, Money amount) {
        int likeness = likeness(customerName, clues);
        return inQuestion(payer, clues).stream()
                .flatMap(number -> of(number.key()).stream())
                .flatMap(key -> byKey.getOrDefault(key, List.of()).stream())
                .filter(other -> !other.customerId().equals(payer.id()))
                .anyMatch(other -> {
                    BigDecimal apart = roundsUpTo(other.balance(), amount)
                            ? BigDecimal.ZERO
                            : other.balance().subtract(amount.amount()).abs();
                    return apart.compareTo(amount.amount().multiply(ROUNDING)) <= 0
                            && likeness(other.customerName(), clues)
                                    >= likeness + (clues.sender().isEmpty() ? 1 : apart.signum());
                });
    }

    private static boolean roundsUpTo(BigDecimal owed, Money paid) {
        return owed.divide(ROUND_SUM, 0, RoundingMode.UP).multiply(ROUND_SUM).compareTo(paid.amount()) == 0;
    }

    private static int likeness(String customerName, Clues clues) {
        return BankWords.shared(BankWords.naming(TextFolding.words(customerName)), BankWords.naming(clues.words()));
    }
}
