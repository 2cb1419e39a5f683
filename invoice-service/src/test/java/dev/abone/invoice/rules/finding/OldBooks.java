package dev.abone.invoice.rules.finding;

import static java.util.Objects.requireNonNull;

import dev.abone.contracts.event.BillData;
import dev.abone.contracts.event.InvoiceStatus;
import dev.abone.contracts.peer.DaysOwed;
import dev.abone.invoice.model.coupon.Coupon;
import dev.abone.invoice.model.coupon.CouponBuilder;
import dev.abone.invoice.model.coupon.CouponUse;
import dev.abone.invoice.model.invoice.CreditNote;
import dev.abone.invoice.model.invoice.Invoice;
import dev.abone.invoice.model.invoice.Party;
import dev.abone.invoice.model.ledger.Account;
import dev.abone.invoice.model.ledger.Journal;
import dev.abone.invoice.model.ledger.LedgerEntry;
import dev.abone.invoice.model.payment.Reservation;
import dev.abone.invoice.model.pricing.Line;
import dev.abone.invoice.model.pricing.TaxAmount;
import dev.abone.invoice.model.pricing.Totals;
import dev.abone.invoice.rules.credit.Remainders;
import dev.abone.values.entity.Ids;
import dev.abone.values.money.Money;
import dev.abone.values.time.Period;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Currency;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One subscription's documents, written down as data format 1 booked them. Days count from April 1, and April has 30. */
final class OldBooks {
    private static final Currency TRY = Currency.getInstance("TRY");
    private static final LocalDate EVE = LocalDate.of(2027, 3, 31);
    private static final Party PARTY = new Party("A", null, null, null, null, null, null, null, null, "TR");

    private final UUID customer = Ids.next();
    private final UUID subscription = Ids.next();
    private final Map<UUID, Invoice> invoices = new LinkedHashMap<>();
    private final List<CreditNote> notes = new ArrayList<>();
    private final List<LedgerEntry> entries = new ArrayList<>();
    private final List<Reservation> refunds = new ArrayList<>();
    private final List<CouponUse> uses = new ArrayList<>();
    private final List<DaysOwed.Unserved> unserved = new ArrayList<>();
    private final List<DaysOwed.Restart> restarts = new ArrayList<>();
    private final List<UUID> waiting = new ArrayList<>();
    private Instant now = Instant.EPOCH;

    static Money lira(int amount) {
        return Money.of(amount + ".00", "TRY");
    }

    static Line line(String description, int amount, int firstDay, int lastDay) {
        return new Line(
                1,
                description,
                BigDecimal.ONE,
                lira(amount),
                lira(amount),
                lira(0),
                List.of(),
                BillData.Line.SUBSCRIPTION,
                new Period(EVE.plusDays(firstDay), EVE.plusDays(lastDay)),
                null,
                null);
    }

    static Line taxed(Line line, int rate) {
        BigDecimal percent = BigDecimal.valueOf(rate);
        return line.withTaxes(
                List.of(new TaxAmount(null, percent, line.net(), line.net().percent(percent))));
    }

    /** A period's own invoice, unpaid. */
    UUID renewal(Line... lines) {
        UUID id = planChange(lines);
        return change(
                id,
                invoice ->
                        invoice.with().kind("renewal").period(lines[0].period()).build());
    }

    UUID planChange(Line... lines) {
        Invoice invoice = Invoice.blank(Ids.next(), customer, TRY, later())
                .subscriptionId(subscription)
                .kind("upgrade")
                .status(InvoiceStatus.PENDING)
                .number("INV-" + (invoices.size() + 1))
                .issueDate(EVE)
                .dueDate(EVE)
                .seller(PARTY)
                .buyer(PARTY)
                .build()
                .priced(numbered(lines));
        invoices.put(invoice.id(), invoice);
        return invoice.id();
    }

    UUID change(UUID id, UnaryOperator<Invoice> how) {
        invoices.put(id, how.apply(requireNonNull(invoices.get(id))));
        return id;
    }

    UUID paid(UUID id) {
        return change(id, invoice -> invoice.withAmountPaid(invoice.total()).settledAsOf(EVE));
    }

    void writeOff(UUID id) {
        change(id, invoice -> invoice.withAmountWrittenOff(invoice.balance()).settledAsOf(EVE));
    }

    void cancel(UUID id) {
        change(
                id,
                invoice -> invoice.with()
                        .status(InvoiceStatus.CANCELLED)
                        .cancelledOn(EVE)
                        .balance(lira(0))
                        .build());
    }

    void applyBalance(UUID id, int amount) {
        change(
                id,
                invoice -> invoice.withAmountPaid(invoice.amountPaid().plus(lira(amount)))
                        .settledAsOf(EVE));
        post(LedgerEntry.Reason.BALANCE_APPLIED, Ids.next(), id, Account.RECEIVABLES, lira(-amount));
    }

    void dispute(UUID id) {
        change(
                id,
                invoice -> invoice.with()
                        .amountPaid(lira(0))
                        .reopenedOn(EVE)
                        .build()
                        .settledAsOf(EVE));
    }

    /** Unused days, in a note that names no invoice. */
    void credit(Line... lines) {
        note(null, lines);
    }

    void creditByStaff(UUID invoice, Line line) {
        note(invoice, line);
    }

    void refund(UUID invoice, Line line) {
        UUID id = Ids.next();
        payBack(id, invoice, note(invoice, line), line.total());
    }

    void creditAndRefundByStaff(UUID invoice, Line line) {
        UUID note = note(invoice, line);
        payBack(Ids.next(), invoice, note, line.total());
    }

    void takeCoupon(int percent, Coupon.Lasts duration) {
        Coupon coupon = CouponBuilder.builder()
                .id(Ids.next())
                .code("KUPON")
                .percentOff(BigDecimal.valueOf(percent))
                .planIds(List.of())
                .categories(List.of())
                .duration(duration)
                .createdAt(now)
                .build();
        uses.add(CouponUse.of(coupon, customer, subscription, null, EVE));
    }

    void neverServe(UUID invoice, String description, int firstDay, int lastDay) {
        unserved.add(new DaysOwed.Unserved(subscription, invoice, description, firstDay, lastDay));
    }

    void restart(int day, Line charge) {
        restarts.add(new DaysOwed.Restart(subscription, paid(planChange(charge)), EVE.plusDays(day)));
    }

    void haveCreditWaiting() {
        waiting.add(subscription);
    }

    /** As "kind amount". */
    List<String> findings() {
        return new Evidence(List.copyOf(invoices.values()), notes, entries, refunds, uses)
                .findings(new DaysOwed(unserved, restarts, waiting)).stream()
                        .map(found -> found.kind().code() + " "
                                + requireNonNull(found.amount()).amount())
                        .toList();
    }

    private UUID note(@Nullable UUID invoice, Line... lines) {
        CreditNote note = CreditNote.of(Ids.next(), "CN-" + (notes.size() + 1), numbered(lines), EVE, later())
                .customerId(customer)
                .subscriptionId(subscription)
                .invoiceId(invoice)
                .seller(PARTY)
                .buyer(PARTY)
                .build();
        notes.add(note);
        post(LedgerEntry.Reason.CREDIT_NOTE, note.id(), invoice, Account.REVENUE, note.total());
        return note.id();
    }

    private void payBack(UUID id, UUID invoice, UUID note, Money amount) {
        refunds.add(new Reservation(
                id, 1, customer, Ids.next(), invoice, note, Reservation.Status.PAID, TRY, amount, amount, null, null));
        post(LedgerEntry.Reason.REFUND, id, invoice, Account.REFUNDS_PAYABLE, amount.negate());
    }

    private void post(LedgerEntry.Reason reason, UUID cause, @Nullable UUID invoice, Account from, Money toBalance) {
        entries.addAll(new Journal(EVE, cause, customer, invoice)
                .move(reason, from, Account.CUSTOMER_CREDIT, toBalance)
                .entries());
    }

    private Instant later() {
        now = now.plusSeconds(1);
        return now;
    }

    private static Totals numbered(Line... lines) {
        return new Totals(
                TRY,
                IntStream.range(0, lines.length)
                        .mapToObj(i -> lines[i].withNumber(i + 1))
                        .toList());
    }

    Remainders remainders() {
        return Remainders.of(List.copyOf(invoices.values()), notes);
    }
}
