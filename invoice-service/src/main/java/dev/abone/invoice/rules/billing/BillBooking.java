package dev.abone.invoice.rules.billing;

import dev.abone.contracts.event.BillData;
import dev.abone.contracts.event.BilledDays;
import dev.abone.contracts.peer.BillOrder;
import dev.abone.contracts.peer.Forecast;
import dev.abone.invoice.model.invoice.Invoice;
import dev.abone.invoice.model.pricing.Charge;
import dev.abone.invoice.model.pricing.Line;
import dev.abone.invoice.model.pricing.Totals;
import dev.abone.invoice.rules.books.Books;
import dev.abone.invoice.rules.books.IssueRules;
import dev.abone.invoice.rules.credit.CancelAndWriteOffRules;
import dev.abone.invoice.rules.credit.Remainders;
import dev.abone.invoice.rules.credit.UnusedDaysRules;
import dev.abone.invoice.rules.pricing.TotalsCalculator;
import dev.abone.values.money.Money;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns a subscription's bill into documents. Its credits are cut from the lines that billed those days, and first come off what
 * their invoices still owe. Only what was paid can become a negative line, or reach the balance.
 */
public final class BillBooking {
    private final Books books;
    private final BillData bill;
    private final BillCharges charges;

    /** What each of the bill's credits comes to, in their order. */
    private final List<Optional<Line>> cuts;

    private @Nullable Remainders remainders;

    private BillBooking(Books books, BillData bill) {
        this.books = books;
        this.bill = bill;
        this.charges = BillCharges.of(books, bill, this::remainders);
        this.cuts = bill.lines().stream()
                .filter(BillBooking::isCredit)
                .map(this::cut)
                .toList();
    }

    /** Gives what the bill came to; nothing for a withdrawal, or for a bill that was booked before. */
    public static Optional<Forecast> carryOut(Books books, BillOrder order) {
        if (order.kind() == BillOrder.Kind.WITHDRAW) {
            books.invoice(order.bill().invoiceId())
                    .ifPresent(invoice -> CancelAndWriteOffRules.withdraw(books, invoice, order.reason()));
            return Optional.empty();
        }
        return books.has(order.bill().invoiceId())
                ? Optional.empty()
                : Optional.of(new BillBooking(books, order.bill()).book(order.kind()));
    }

    private Forecast book(BillOrder.Kind kind) {
        Totals credits = new Totals(
                bill.currency(), cuts.stream().flatMap(Optional::stream).toList());
        boolean needsNoInvoice = kind == BillOrder.Kind.CREDIT
                && ((charges.totals().subtotal().isZero() && credits.lines().isEmpty())
                        || givingBack().netOf(bill.invoiceId(), credits, charges.totals()));
        Invoice invoice = needsNoInvoice ? null : invoice(credits);
        if (books.has(bill.invoiceId())) {
            charges.coupon().ifPresent(use -> books.change(use, use.after(bill)));
        }
        if (invoice != null) {
            books.invoice(invoice.lateInvoiceId()).ifPresent(late -> CancelAndWriteOffRules.takeFeesAlong(books, late));
        }
        return new Forecast(
                bill.invoiceId(),
                bill.currency(),
                charges.totals().net(),
                charges.totals().discount(),
                credits.net(),
                charges.totals().tax().minus(credits.tax()),
                worthOfLines(),
                invoice == null ? null : new Forecast.Invoiced(invoice.total().minus(invoice.tax()), invoice.tax()));
    }

    /**
     * No invoice is negative, and none takes off a tax that it does not charge, which a fiscal document could not show. Such credits
     * go to the balance first, and pay the invoice from there.
     */
    private Invoice invoice(Totals credits) {
        List<Line> carried = List.of();
        if (!credits.lines().isEmpty()) {
            Totals.Split owed = givingBack().owedPartOf(credits);
            boolean fits = owed.rest().total().compareTo(charges.totals().total()) <= 0
                    && owed.rest().lines().stream().allMatch(this::isTaxedLikeTheCharges);
            givingBack().asNotes(fits ? owed.taken() : credits);
            carried = fits ? owed.rest().lines() : carried;
        }
        String couponCode = charges.coupon().map(use -> use.coupon().code()).orElse(null);
        return books.issue(IssueRules.draftFor(bill, linesWith(carried), couponCode, books.day(), books.now()), null);
    }

    /** Credits stand first where the bill has them first, as in a plan change. */
    private Totals linesWith(List<Line> carried) {
        if (carried.isEmpty()) {
            return charges.totals();
        }
        List<Line> lines = new ArrayList<>(charges.totals().lines());
        lines.addAll(
                isCredit(bill.lines().get(0)) ? 0 : lines.size(),
                carried.stream()
                        .map(cut -> cut.with()
                                .quantity(BigDecimal.ONE)
                                .unitPrice(cut.amount())
                                .build()
                                .negated())
                        .toList());
        return new Totals(
                bill.currency(),
                IntStream.range(0, lines.size())
                        .mapToObj(i -> lines.get(i).withNumber(i + 1))
                        .toList());
    }

    private boolean isTaxedLikeTheCharges(Line cut) {
        Function<Line, List<BigDecimal>> rates = line -> line.taxes().stream()
                .map(tax -> tax.rate().stripTrailingZeros())
                .toList();
        return charges.totals().lines().stream()
                .anyMatch(charge -> rates.apply(charge).equals(rates.apply(cut)));
    }

    /** A credit for days that no invoice here billed is worth what it says. */
    private Optional<Line> cut(BillData.Line credit) {
        BilledDays days = credit.givesBack();
        Optional<BilledDays> billed = days == null
                ? remainders().daysNamedBy(credit.description(), credit.period())
                : Optional.of(days).filter(named -> named.invoiceId() != null);
        if (billed.isPresent()) {
            return remainders()
                    .charge(billed.get())
                    .flatMap(charge -> charge.take(billed.get()))
                    .map(line -> line.withPeriod(credit.period()));
        }
        Charge stated =
                Charge.of(credit.worth(credit.amount().negate()), days == null ? bill.vatRate() : days.vatRate());
        return TotalsCalculator.of(
                        bill.currency(),
                        List.of(stated),
                        Optional.empty(),
                        books.day().taxPolicy(bill.customerId()))
                .lines()
                .stream()
                .filter(line -> line.total().isPositive())
                .findFirst();
    }

    private List<Money> worthOfLines() {
        Iterator<Line> priced = charges.totals().lines().iterator();
        Iterator<Money> free = charges.freeDays().iterator();
        Iterator<Optional<Line>> cut = cuts.iterator();
        List<Money> worth = new ArrayList<>();
        for (BillData.Line line : bill.lines()) {
            if (isCredit(line)) {
                worth.add(cut.next()
                        .map(Line::net)
                        .orElse(Money.zero(bill.currency()))
                        .negate());
            } else {
                worth.add(line.isCharge() ? priced.next().net() : free.next().negate());
            }
        }
        return worth;
    }

    private static boolean isCredit(BillData.Line line) {
        return !line.isCharge() && line.freeDays() == null;
    }

    private UnusedDaysRules givingBack() {
        return new UnusedDaysRules(books, remainders(), bill.customerId(), bill.subscriptionId(), null);
    }

    private Remainders remainders() {
        if (remainders == null) {
            remainders = Remainders.ofSubscription(books, bill.customerId(), bill.subscriptionId());
        }
        return remainders;
    }
}
