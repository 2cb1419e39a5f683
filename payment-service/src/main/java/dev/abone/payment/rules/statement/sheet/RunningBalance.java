package dev.abone.payment.rules.statement.sheet;

import dev.abone.values.money.Money;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The lines of one account in one currency, held against their balances. An unsigned amount gets its side from them.
 *
 * @param movements oldest first
 * @param breaks those whose balance does not follow from the one before
 */
record RunningBalance(List<Movement> movements, List<Movement> breaks) {
    /** Banks list either way. The way that fits best is taken, and where both fit, that of the dates. */
    static RunningBalance of(List<Movement> listed, Set<Money> carried) {
        List<Movement> reversed = new ArrayList<>(listed);
        Collections.reverse(reversed);
        return Stream.of(listed, reversed)
                .map(inOrder -> followed(inOrder, opening(inOrder, carried)))
                .min(Comparator.<RunningBalance>comparingInt(way -> way.breaks.size())
                        .thenComparing(RunningBalance::runsBackwards)
                        .thenComparingLong(way -> way.movements.stream()
                                .filter(movement -> movement.amount().signum() < 0)
                                .count()))
                .orElseThrow();
    }

    /** A measure of what does not follow. A first line has nothing to follow, which weighs less than a break unless it stands alone. */
    int unexplained() {
        return 3 * breaks.size() + (movements.size() == 1 ? 3 : 2);
    }

    /** Whether the one leads to the other's balance. */
    static boolean leadsTo(@Nullable Movement earlier, Movement later) {
        Money from = earlier == null ? null : earlier.balance();
        return from != null && from.currency().equals(later.amount().currency()) && fits(from, later);
    }

    private static boolean fits(Money from, Movement next) {
        return from.plus(next.amount()).equals(next.balance())
                || (!next.sideKnown() && from.minus(next.amount()).equals(next.balance()));
    }

    /** A carried balance that is some line's own stands at the end of a page, and opens nothing. */
    private static @Nullable Money opening(List<Movement> inOrder, Set<Money> carried) {
        Movement oldest = inOrder.get(0);
        List<Money> own = carried.stream()
                .filter(balance -> balance.currency().equals(oldest.amount().currency()))
                .toList();
        return own.stream()
                .filter(balance -> fits(balance, oldest))
                .findFirst()
                .or(() -> own.stream()
                        .findFirst()
                        .filter(balance ->
                                own.size() == 1 && inOrder.stream().noneMatch(line -> balance.equals(line.balance()))))
                .orElse(null);
    }

    private static RunningBalance followed(List<Movement> inOrder, @Nullable Money opening) {
        List<Movement> movements = new ArrayList<>();
        List<Movement> breaks = new ArrayList<>();
        Money reached = opening;
        for (Movement given : inOrder) {
            Money balance = given.balance();
            Movement movement = given;
            if (reached != null && balance != null) {
                if (fits(reached, given)) {
                    movement = given.as(balance.minus(reached));
                } else {
                    breaks.add(given);
                }
            }
            movements.add(movement);
            reached = (balance != null || reached == null) ? balance : reached.plus(given.amount());
        }
        return new RunningBalance(movements, breaks);
    }

    private boolean runsBackwards() {
        LocalDate first = movements.get(0).date();
        LocalDate last = movements.get(movements.size() - 1).date();
        return first != null && last != null && first.isAfter(last);
    }
}
