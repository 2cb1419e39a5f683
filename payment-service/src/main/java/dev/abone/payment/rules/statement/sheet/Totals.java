package dev.abone.payment.rules.statement.sheet;

import dev.abone.values.money.Money;
import java.math.BigDecimal;
import java.util.stream.Stream;

/** What some lines add up to, in each way that a bank may print. */
final class Totals {
    private BigDecimal in = BigDecimal.ZERO;
    private BigDecimal out = BigDecimal.ZERO;

    void add(Money amount) {
        in = in.add(amount.amount().max(BigDecimal.ZERO));
        out = out.subtract(amount.amount().min(BigDecimal.ZERO));
    }

    boolean include(Money size) {
        return Stream.of(in, out, in.add(out), in.subtract(out).abs())
                .anyMatch(total -> total.compareTo(size.amount()) == 0);
    }
}
