package dev.abone.invoice.rules.books;

import static java.util.Objects.requireNonNull;

import dev.abone.invoice.model.coupon.CouponUse;
import dev.abone.invoice.model.invoice.CreditNote;
import dev.abone.invoice.model.invoice.CreditNoteBuilder;
import dev.abone.invoice.model.invoice.Invoice;
import dev.abone.invoice.model.invoice.Movement;
import dev.abone.invoice.model.ledger.CreditBalances;
import dev.abone.invoice.model.ledger.LedgerEntry;
import dev.abone.invoice.model.pricing.Totals;
import dev.abone.values.money.Money;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Currency;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A working copy of some customers' invoices, credit notes, coupons and balances. The rules change it in memory and it notes each
 * change. What is stored and what is only foreseen go through the same rules in this way.
 */
public final class Books {
    private final Map<UUID, Invoice> invoices = new HashMap<>();
    private final Map<UUID, List<UUID>> invoiceIdsByCustomer = new HashMap<>();
    private final Map<UUID, List<CreditNote>> notesByCustomer = new HashMap<>();
    private final Map<UUID, Map<UUID, CouponUse>> usesByCustomer = new HashMap<>();
    private final List<Booking> bookings = new ArrayList<>();
    private final Set<UUID> documentIds;
    private final CreditBalances balances;
    private final Function<NumberSeries.Kind, NumberSeries> numbers;
    private IssueContext day;
    private Instant now;

    /**
     * What the rules start from.
     *
     * @param otherIds documents that exist, and are not among these
     */
    public record Opening(
            Collection<Invoice> invoices,
            Collection<CreditNote> notes,
            Set<UUID> otherIds,
            Collection<CouponUse> couponUses,
            List<CreditBalances.Balance> balances) {}

    public Books(Opening opening, Function<NumberSeries.Kind, NumberSeries> numbers, IssueContext day, Instant now) {
        this.documentIds = new HashSet<>(opening.otherIds());
        this.balances = new CreditBalances(opening.balances());
        this.numbers = numbers;
        this.day = day;
        this.now = now;
        opening.invoices().forEach(this::keep);
        opening.notes().forEach(this::keep);
        opening.couponUses().forEach(this::keep);
    }

    public IssueContext day() {
        return day;
    }

    public LocalDate today() {
        return day.today();
    }

    public Instant now() {
        return now;
    }

    /** For a forecast: what follows is booked later, on that day and under its taxes. */
    public void turnTo(LocalDate date) {
        day = day.on(date);
        now = now.plusMillis(1);
    }

    /** Whether an invoice or a credit note has this id. */
    public boolean has(UUID documentId) {
        return documentIds.contains(documentId);
    }

    public Optional<Invoice> invoice(@Nullable UUID id) {
        return Optional.ofNullable(id).map(invoices::get);
    }

    /** Oldest first. */
    public List<Invoice> invoicesOf(UUID customerId) {
        return invoiceIdsByCustomer.getOrDefault(customerId, List.of()).stream()
                .map(id -> requireNonNull(invoices.get(id)))
                .toList();
    }

    public List<CreditNote> notesOf(UUID customerId) {
        return List.copyOf(notesByCustomer.getOrDefault(customerId, List.of()));
    }

    public List<CouponUse> couponUsesOf(UUID customerId) {
        return List.copyOf(usesByCustomer.getOrDefault(customerId, Map.of()).values());
    }

    public Money balanceOf(UUID customerId, Currency currency) {
        return balances.of(customerId, currency);
    }

    public List<Booking> bookings() {
        return Collections.unmodifiableList(bookings);
    }

    /** Numbers and posts a priced draft, and applies the customer's balance to it. */
    public Invoice issue(Invoice priced, @Nullable Invoice storedDraft) {
        Movement issued = IssueRules.issue(
                priced.withVersion(storedDraft == null ? 1 : storedDraft.version() + 1),
                numbers.apply(NumberSeries.Kind.INVOICES).next(),
                balanceOf(priced.customerId(), priced.currency()),
                day);
        balances.follow(issued.entries());
        bookings.add(new Booking.Issued(storedDraft, issued));
        return keep(issued.invoice());
    }

    public Invoice move(Movement movement) {
        Invoice before = invoice(movement.invoice().id()).orElseThrow();
        balances.follow(movement.entries());
        bookings.add(new Booking.Moved(before, movement));
        return movement.invoice().equals(before)
                ? before
                : keep(movement.invoice().withVersion(before.version() + 1));
    }

    /** A numbered note whose whole total goes to the balance, until it is told otherwise. */
    public CreditNoteBuilder newNote(UUID id, Totals totals) {
        return CreditNote.of(id, numbers.apply(NumberSeries.Kind.CREDIT_NOTES).next(), totals, today(), now);
    }

    public void add(CreditNote note, List<LedgerEntry> entries) {
        balances.follow(entries);
        bookings.add(new Booking.Credited(note, entries));
        keep(note);
    }

    /** For a forecast: as if the coupon had been taken up. */
    public void suppose(CouponUse use) {
        keep(use);
    }

    public void change(CouponUse before, CouponUse after) {
        if (!after.equals(before)) {
            bookings.add(new Booking.CouponChanged(before, after));
            keep(after.withVersion(before.version() + 1));
        }
    }

    private Invoice keep(Invoice invoice) {
        documentIds.add(invoice.id());
        if (invoices.put(invoice.id(), invoice) == null) {
            invoiceIdsByCustomer
                    .computeIfAbsent(invoice.customerId(), id -> new ArrayList<>())
                    .add(invoice.id());
        }
        return invoice;
    }

    private void keep(CreditNote note) {
        documentIds.add(note.id());
        notesByCustomer
                .computeIfAbsent(note.customerId(), id -> new ArrayList<>())
                .add(note);
    }

    private void keep(CouponUse use) {
        usesByCustomer
                .computeIfAbsent(use.customerId(), id -> new LinkedHashMap<>())
                .put(use.id(), use);
    }
}
