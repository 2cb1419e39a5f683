package dev.abone.invoice.pricing;

import dev.abone.common.money.Money;
import java.util.Currency;
import java.util.List;

/** A document's figures. They are sums of its lines, so the two cannot disagree. */
public record Totals(Currency currency, List<Line> lines) {
    public Money subtotal() {
        return Money.sum(currency, lines, Line::amount);
    }

    public Money discount() {
        return Money.sum(currency, lines, Line::discount);
    }

    public Money tax() {
        return Money.sum(currency, lines, Line::tax);
    }

    public Money total() {
        return Money.sum(currency, lines, Line::total);
    }

    public List<TaxAmount> taxes() {
        return TaxAmount.summed(lines.stream().flatMap(line -> line.taxes().stream()));
    }
}
