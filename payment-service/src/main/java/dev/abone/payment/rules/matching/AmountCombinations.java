package dev.abone.payment.rules.matching;

import dev.abone.values.input.Limits;
import dev.abone.values.money.Money;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds which of some amounts make up a transfer. */
final class AmountCombinations {
    private static final int MOST_COMBINED = 12;

    private AmountCombinations() {}

    /** The sets that come to exactly the amount, those of the first things first. Of many, only single ones and the first so many are tried. */
    static <T> Stream<List<T>> making(Money amount, List<T> things, Function<T, Money> amountOf) {
        Stream<List<T>> sets = things.size() > MOST_COMBINED
                ? Stream.concat(
                        things.stream().map(List::of),
                        IntStream.rangeClosed(2, things.size())
                                .filter(count -> count <= Limits.ITEMS || count == things.size())
                                .mapToObj(count -> things.subList(0, count)))
                : IntStream.range(1, 1 << things.size())
                        .mapToObj(bits -> IntStream.range(0, things.size())
                                .filter(i -> (bits >> i & 1) == 1)
                                .mapToObj(things::get)
                                .toList());
        return sets.filter(set -> Money.sum(amount.currency(), set, amountOf).equals(amount));
    }
}
