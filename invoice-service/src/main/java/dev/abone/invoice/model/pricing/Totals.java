package dev.abone.invoice.model.pricing;

import dev.abone.values.money.Money;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Currency;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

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

    /** That much of the total, and the rest. Every net amount and every tax gives its share. */
    public Split split(Money wanted) {
        Totals none = new Totals(currency, List.of());
        if (wanted.compareTo(total()) >= 0) {
            return new Split(this, none);
        }
        if (!wanted.isPositive()) {
            return new Split(none, this);
        }
        Iterator<Money> shares = wanted.inProportionTo(lines.stream()
                        .flatMap(line -> Stream.concat(
                                Stream.of(line.net()), line.taxes().stream().map(TaxAmount::amount)))
                        .toList())
                .iterator();
        List<Line> taken = new ArrayList<>();
        List<Line> rest = new ArrayList<>();
        for (Line line : lines) {
            Line part = line.part(BigDecimal.ZERO, shares.next(), i -> shares.next());
            taken.add(part);
            rest.add(line.less(part));
        }
        return new Split(ofSome(currency, taken), ofSome(currency, rest));
    }

    public record Split(Totals taken, Totals rest) {}

    /** Without the lines that come to nothing. */
    public static Totals ofSome(Currency currency, List<Line> lines) {
        return new Totals(
                currency, lines.stream().filter(line -> !line.total().isZero()).toList());
    }

    public Totals and(Totals more) {
        return new Totals(
                currency, Stream.concat(lines.stream(), more.lines.stream()).toList());
    }

    public Money net() {
        return subtotal().minus(discount());
    }
}
