package dev.abone.invoice.rules.parasut;

import dev.abone.invoice.model.invoice.Invoice;
import dev.abone.invoice.rules.fiscal.FiscalLine;
import dev.abone.values.money.Money;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * An invoice's lines as Paraşüt is sent them. It takes prices without VAT and rounds each rate's VAT half up, so some totals
 * cannot be reached: at 20%, 83.32 gives 99.98 and 83.33 gives 100.00. Each rate gets the highest net amount that does not
 * take the document above the invoice.
 */
public record NetPrices(List<FiscalLine> lines, Money invoiced) {

    public static NetPrices of(Invoice invoice) {
        return fitted(FiscalLine.of(invoice.lines()), invoice.total());
    }

    static NetPrices fitted(List<FiscalLine> lines, Money invoiced) {
        List<FiscalLine> fitted = new ArrayList<>(lines);
        for (BigDecimal rate : lines.stream().map(FiscalLine::rate).distinct().toList()) {
            List<FiscalLine> group = lines.stream()
                    .filter(line -> line.rate().compareTo(rate) == 0)
                    .toList();
            Money net = Money.sum(invoiced.currency(), group, FiscalLine::net);
            Money tax = Money.sum(invoiced.currency(), group, FiscalLine::tax);
            Money reached = highestNet(net.plus(tax), rate);
            FiscalLine largest =
                    group.stream().max(Comparator.comparing(FiscalLine::net)).orElseThrow();
            fitted.set(
                    lines.indexOf(largest),
                    moved(largest, reached.minus(net), reached.percent(rate).minus(tax)));
        }
        return new NetPrices(List.copyOf(fitted), invoiced);
    }

    /** The nearest total at or below this one that some net price gives. */
    public static Money reachable(Money total, BigDecimal rate) {
        return withVat(highestNet(total, rate), rate);
    }

    /** The nearest total above this one that some net price gives. */
    public static Money nextAbove(Money total, BigDecimal rate) {
        return withVat(highestNet(total, rate).plus(smallestUnit(total)), rate);
    }

    Money vat() {
        return Money.sum(invoiced.currency(), lines, FiscalLine::tax);
    }

    Money total() {
        return Money.sum(invoiced.currency(), lines, FiscalLine::net).plus(vat());
    }

    public void requireAllowed(boolean roundDown) {
        if (!roundDown && !total().equals(invoiced)) {
            throw ParasutFailure.refused(
                    "No price without VAT gives %s at Paraşüt. Set round_down and retry for a document of %s, or record a document made by hand."
                            .formatted(invoiced, total()));
        }
    }

    private static Money highestNet(Money total, BigDecimal rate) {
        Money net = total.fraction(BigDecimal.ONE, BigDecimal.ONE.add(rate.movePointLeft(2)));
        return withVat(net, rate).compareTo(total) > 0 ? net.minus(smallestUnit(total)) : net;
    }

    private static Money withVat(Money net, BigDecimal rate) {
        return net.plus(net.percent(rate));
    }

    private static Money smallestUnit(Money of) {
        return new Money(of.amount().ulp(), of.currency());
    }

    /** A line whose amount moves is no longer its quantity times a price, and becomes one unit. */
    private static FiscalLine moved(FiscalLine line, Money netBy, Money taxBy) {
        Money amount = line.amount().plus(netBy);
        return new FiscalLine(
                line.description(),
                netBy.isZero() ? line.quantity() : BigDecimal.ONE,
                netBy.isZero() ? line.unitPrice() : amount,
                amount,
                line.discount(),
                line.rate(),
                line.tax().plus(taxBy));
    }
}
