package dev.abone.invoice.creditnote;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import dev.abone.common.money.Money;
import dev.abone.common.problem.Problem;
import dev.abone.invoice.document.Invoice;
import dev.abone.invoice.pricing.Line;
import dev.abone.invoice.pricing.TaxAmount;
import dev.abone.invoice.pricing.Totals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Currency;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What is left to credit of an invoice. Notes are cut from it, so together they never exceed the invoice or any of its taxes. */
public final class Remainder {
    private final Invoice invoice;
    private final List<Line> left;

    public Remainder(Invoice invoice, List<CreditNote> earlier) {
        Map<Integer, List<Line>> credited =
                earlier.stream().flatMap(note -> note.lines().stream()).collect(groupingBy(Line::number));
        this.invoice = invoice;
        this.left = invoice.lines().stream()
                .map(line -> less(line, credited.getOrDefault(line.number(), List.of())))
                .toList();
    }

    public Totals cut(CreditInput input) {
        Totals all = totals(left);
        if (!all.total().isPositive()) {
            throw Problem.conflict("nothing_to_credit", "Nothing is left of this invoice to credit.");
        }
        if (input.lines() != null && input.amount() != null) {
            throw Problem.invalid("amount", "does not go with lines");
        }
        Totals note = input.lines() != null
                ? byLines(input.lines())
                : input.amount() == null ? all : byAmount(Money.given("amount", input.amount(), invoice.currency()));
        // Lines can come to more than the invoice where it has negative ones too.
        if (!note.total().isPositive()
                || note.total().compareTo(all.total()) > 0
                || note.tax().compareTo(all.tax().atLeastZero()) > 0) {
            throw Problem.invalid(
                    "lines",
                    "must come to more than nothing, and to no more than the " + all.total() + " that is left");
        }
        return note;
    }

    /** Every net amount and every tax gives its share. */
    private Totals byAmount(Money amount) {
        if (amount.compareTo(totals(left).total()) > 0) {
            throw Problem.invalid(
                    "amount", "must not be more than the " + totals(left).total() + " that is left to credit");
        }
        List<Money> buckets = left.stream()
                .flatMap(line -> Stream.concat(
                        Stream.of(line.amount()), line.taxes().stream().map(TaxAmount::amount)))
                .toList();
        Iterator<Money> parts = amount.inProportionTo(buckets).iterator();
        return totals(left.stream()
                .map(line -> part(line, BigDecimal.ZERO, parts.next(), i -> parts.next()))
                .toList());
    }

    private Totals byLines(List<CreditInput.LineCredit> wanted) {
        if (wanted.stream().map(CreditInput.LineCredit::number).distinct().count() < wanted.size()) {
            throw Problem.invalid("lines", "must name each line once");
        }
        return totals(IntStream.range(0, wanted.size())
                .mapToObj(i -> ofLine("lines[" + i + "].", wanted.get(i)))
                .toList());
    }

    /** The last of a line takes its remainder, whatever the earlier roundings were. */
    private Line ofLine(String at, CreditInput.LineCredit wanted) {
        if (wanted.number() < 1
                || wanted.number() > left.size()
                || !left.get(wanted.number() - 1).amount().isPositive()) {
            throw Problem.invalid(at + "number", "must be that of a line which has something left to credit");
        }
        Line whole = invoice.lines().get(wanted.number() - 1);
        Line rest = left.get(wanted.number() - 1);
        Money net = netOf(at, wanted, whole, rest);
        if (net.equals(rest.amount())) {
            return rest;
        }
        IntFunction<Money> tax = i -> whole.taxes()
                .get(i)
                .amount()
                .fraction(net.amount(), whole.net().amount())
                .min(rest.taxes().get(i).amount());
        return part(rest, requireNonNullElse(wanted.quantity(), BigDecimal.ZERO), net, tax);
    }

    private Money netOf(String at, CreditInput.LineCredit wanted, Line whole, Line rest) {
        if (wanted.quantity() != null
                && (wanted.amount() != null || wanted.quantity().compareTo(rest.quantity()) > 0)) {
            throw Problem.invalid(
                    at + "quantity",
                    "must be at most the " + rest.quantity().toPlainString()
                            + " that is left, and does not go with amount");
        }
        if (wanted.quantity() != null) {
            return wanted.quantity().compareTo(rest.quantity()) == 0
                    ? rest.amount()
                    : whole.net().fraction(wanted.quantity(), whole.quantity()).min(rest.amount());
        }
        Money amount = wanted.amount() == null
                ? rest.amount()
                : Money.given(at + "amount", wanted.amount(), invoice.currency());
        if (amount.compareTo(rest.amount()) > 0) {
            throw Problem.invalid(
                    at + "amount", "must not be more than the " + rest.amount() + " that is left of the line");
        }
        return amount;
    }

    private static Line less(Line line, List<Line> credited) {
        Currency currency = line.amount().currency();
        BigDecimal quantity = credited.stream().map(Line::quantity).reduce(line.quantity(), BigDecimal::subtract);
        return part(
                line,
                quantity,
                line.net().minus(Money.sum(currency, credited, Line::amount)),
                i -> line.taxes()
                        .get(i)
                        .amount()
                        .minus(Money.sum(
                                currency,
                                credited,
                                earlier -> earlier.taxes().get(i).amount())));
    }

    /** A quantity of 0 marks a credit by amount. */
    private static Line part(Line of, BigDecimal quantity, Money net, IntFunction<Money> taxOf) {
        List<TaxAmount> taxes = new ArrayList<>();
        for (TaxAmount tax : of.taxes()) {
            Money base = of.net().isZero()
                    ? net
                    : tax.base().fraction(net.amount(), of.net().amount());
            taxes.add(new TaxAmount(tax.name(), tax.rate(), base, taxOf.apply(taxes.size())));
        }
        return new Line(
                of.number(),
                of.description(),
                quantity,
                of.unitPrice(),
                net,
                Money.zero(net.currency()),
                List.copyOf(taxes),
                of.category(),
                of.period());
    }

    private Totals totals(List<Line> lines) {
        return new Totals(
                invoice.currency(),
                lines.stream()
                        .filter(line -> !line.amount().isZero() || !line.tax().isZero())
                        .toList());
    }
}
