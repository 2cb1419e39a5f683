package dev.abone.invoice.rules.credit;

import static java.util.Objects.requireNonNullElse;

import dev.abone.invoice.model.invoice.CreditInput;
import dev.abone.invoice.model.invoice.Invoice;
import dev.abone.invoice.model.pricing.Line;
import dev.abone.invoice.model.pricing.Totals;
import dev.abone.invoice.rules.books.Books;
import dev.abone.values.money.Money;
import dev.abone.values.problem.Problem;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Cuts the credit note that staff ask for from what is left of an invoice's charges. */
public final class StaffCreditRules {
    private final Invoice invoice;
    private final List<LineRemainder> charges;

    public StaffCreditRules(Books books, Invoice invoice) {
        this.invoice = invoice;
        this.charges = Remainders.around(books, invoice).chargesOf(invoice.id());
    }

    /** The charges come to more than the invoice where it has negative lines, and to less where days have gone to another. */
    public Money most() {
        return left().total().min(invoice.creditable());
    }

    public Totals cut(CreditInput input) {
        Money most = most();
        if (!most.isPositive()) {
            throw Problem.conflict("nothing_to_credit", "Nothing is left of this invoice to credit.");
        }
        if (input.lines() != null && input.amount() != null) {
            throw Problem.invalid("amount", "does not go with lines");
        }
        if (input.lines() != null) {
            return byLines(input.lines(), most);
        }
        Money amount = input.amount() == null ? most : Money.given("amount", input.amount(), invoice.currency());
        if (amount.compareTo(most) > 0) {
            throw Problem.invalid("amount", "must not be more than the " + most + " that is left to credit");
        }
        return left().split(amount).taken();
    }

    private Totals left() {
        return Totals.ofSome(
                invoice.currency(), charges.stream().map(LineRemainder::left).toList());
    }

    private Totals byLines(List<CreditInput.LineCredit> wanted, Money most) {
        if (wanted.stream().map(CreditInput.LineCredit::number).distinct().count() < wanted.size()) {
            throw Problem.invalid("lines", "must name each line once");
        }
        Totals note = Totals.ofSome(
                invoice.currency(),
                IntStream.range(0, wanted.size())
                        .mapToObj(i -> ofLine("lines[" + i + "].", wanted.get(i)))
                        .toList());
        if (!note.total().isPositive() || note.total().compareTo(most) > 0) {
            throw Problem.invalid(
                    "lines", "must come to more than nothing, and to no more than the " + most + " that is left");
        }
        return note;
    }

    /** The last of a line takes its remainder, whatever the earlier roundings were. */
    private Line ofLine(String at, CreditInput.LineCredit wanted) {
        LineRemainder charge = charges.stream()
                .filter(one -> one.billed().number() == wanted.number()
                        && one.left().amount().isPositive())
                .findFirst()
                .orElseThrow(() ->
                        Problem.invalid(at + "number", "must be that of a line which has something left to credit"));
        Line whole = charge.billed();
        Line rest = charge.left();
        Money net = netOf(at, wanted, whole, rest);
        if (net.equals(rest.amount())) {
            return rest;
        }
        IntFunction<Money> tax = i -> whole.taxes()
                .get(i)
                .amount()
                .fraction(net.amount(), whole.net().amount())
                .min(rest.taxes().get(i).amount());
        return rest.part(requireNonNullElse(wanted.quantity(), BigDecimal.ZERO), net, tax);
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
}
