package dev.abone.invoice.rules.fiscal;

import static java.util.stream.Collectors.groupingBy;

import dev.abone.invoice.model.pricing.Line;
import dev.abone.values.money.Money;
import dev.abone.values.problem.Problem;
import dev.abone.values.text.Language;
import java.math.BigDecimal;
import java.util.Currency;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A line as a fiscal document has it: without tax in its price, with one rate of VAT, and never negative.
 *
 * @param amount quantity x unit price, before the discount
 */
public record FiscalLine(
        String description,
        BigDecimal quantity,
        Money unitPrice,
        Money amount,
        Money discount,
        BigDecimal rate,
        Money tax) {

    /** A line that takes something off becomes a discount on the others of its rate. */
    public static List<FiscalLine> of(List<Line> lines) {
        if (lines.stream().anyMatch(line -> line.taxes().size() > 1)) {
            throw Problem.invalid("lines", "must each carry one tax, which is VAT, for a fiscal document");
        }
        Map<BigDecimal, List<Line>> byRate = lines.stream()
                .collect(groupingBy(
                        line -> new BigDecimal(
                                line.taxRate().stripTrailingZeros().toPlainString()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        return byRate.entrySet().stream()
                .flatMap(group -> atRate(group.getKey(), group.getValue()))
                .toList();
    }

    public Money net() {
        return amount.minus(discount);
    }

    private static Stream<FiscalLine> atRate(BigDecimal rate, List<Line> lines) {
        Currency currency = lines.get(0).amount().currency();
        List<Line> charges =
                lines.stream().filter(line -> line.net().signum() >= 0).toList();
        if (charges.size() == lines.size()) {
            return lines.stream().map(line -> of(line, line.net(), rate, line.tax()));
        }
        Money net = Money.sum(currency, lines, Line::net);
        if (net.signum() < 0) {
            throw Problem.invalid(
                    "lines",
                    "come to less than nothing at the rate of " + rate + "%, which a fiscal document cannot show");
        }
        List<Money> nets = net.inProportionTo(charges.stream().map(Line::net).toList());
        List<Money> taxes = Money.sum(currency, lines, Line::tax).inProportionTo(nets);
        return IntStream.range(0, charges.size()).mapToObj(i -> of(charges.get(i), nets.get(i), rate, taxes.get(i)));
    }

    /** Where the price does not give the amount, as for part of a period, the line is one unit of its amount. */
    private static FiscalLine of(Line line, Money net, BigDecimal rate, Money tax) {
        boolean whole = line.unitPrice()
                        .amount()
                        .multiply(line.quantity())
                        .compareTo(line.amount().amount())
                == 0;
        String text = line.period() == null
                ? line.description()
                : line.description() + " (" + Language.TR.period(line.period()) + ")";
        return new FiscalLine(
                text,
                whole ? line.quantity() : BigDecimal.ONE,
                whole ? line.unitPrice() : line.amount(),
                line.amount(),
                line.amount().minus(net),
                rate,
                tax);
    }
}
