package dev.abone.invoice.issuing;

import static java.util.stream.Collectors.groupingBy;

import dev.abone.common.money.Money;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Tax is rounded once per rate, on the sum of that rate's lines, and then shared among them. */
public final class Taxation {
    public record Taxable(Money amount, BigDecimal rate) {}

    private Taxation() {}

    /** Each line's tax, in the lines' order. */
    public static List<Money> taxOf(List<Taxable> lines) {
        Money[] taxes = new Money[lines.size()];
        Map<BigDecimal, List<Integer>> byRate = IntStream.range(0, lines.size())
                .boxed()
                .collect(groupingBy(i -> lines.get(i).rate().stripTrailingZeros()));
        byRate.forEach((rate, indexes) -> {
            List<Money> amounts =
                    indexes.stream().map(i -> lines.get(i).amount()).toList();
            Money tax = amounts.stream().reduce(Money::plus).orElseThrow().percent(rate);
            List<Money> shares = tax.split(amounts.stream()
                    .map(amount -> amount.amount().multiply(rate).movePointLeft(2))
                    .toList());
            for (int i = 0; i < shares.size(); i++) {
                taxes[indexes.get(i)] = shares.get(i);
            }
        });
        return List.of(taxes);
    }
}
