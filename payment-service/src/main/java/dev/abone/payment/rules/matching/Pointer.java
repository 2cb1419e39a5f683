package dev.abone.payment.rules.matching;

import dev.abone.payment.model.bank.Match;
import java.util.Set;
import java.util.UUID;

/**
 * One thing in a line, and the customers whom it points to.
 *
 * @param key what it was looked up by
 * @param telling whether it cannot be chance. For a name: whether it has more than one word
 */
public record Pointer(Match.Clue clue, String key, String written, boolean telling, Set<UUID> customerIds) {
    static Pointer of(Match.Clue clue, Mention mention, Set<UUID> customerIds) {
        return new Pointer(clue, mention.key(), mention.written(), mention.telling(), customerIds);
    }

    /** The bank says who sent the money, and the sender types the numbers. So who it is weighs more than a number. */
    int weight() {
        return switch (clue) {
            case IBAN, TAX_NUMBER -> telling ? 8 : 1;
            case NAME -> telling ? 6 : 2;
            default -> telling ? 4 : 1;
        };
    }

    boolean isName() {
        return clue == Match.Clue.NAME;
    }

    boolean isTyped() {
        return clue == Match.Clue.INVOICE_NUMBER || clue == Match.Clue.ACCOUNT_NUMBER;
    }
}
