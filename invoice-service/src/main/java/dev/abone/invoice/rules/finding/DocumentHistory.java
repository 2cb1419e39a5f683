package dev.abone.invoice.rules.finding;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import dev.abone.contracts.reconcile.Finding;
import dev.abone.invoice.model.invoice.CreditNote;
import dev.abone.invoice.model.invoice.Invoice;
import dev.abone.invoice.model.pricing.Line;
import dev.abone.invoice.rules.credit.Remainders;
import dev.abone.values.money.Money;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/** The documents of one subscription, or one invoice that has none with its credit notes. Credits never cross from one to another. */
final class DocumentHistory {
    private final List<Invoice> invoices;
    private final List<CreditNote> notes;
    private final Remainders remainders;
    private final Map<UUID, Paper> papers = new LinkedHashMap<>();

    /** What an invoice and a credit note have in common. A note has charges of its own where a plan change came to less than nothing. */
    record Paper(
            UUID id, UUID customerId, String number, LocalDate date, Instant createdAt, Money total, List<Line> lines) {
        Money zero() {
            return Money.zero(total.currency());
        }

        /** Data format 1 worked a credit out by itself, and did not cut it from a line. */
        boolean namesNoLine() {
            return lines.stream().allMatch(line -> line.source() == null);
        }

        /** Empty unless the amount is positive. {@code detail} follows the number and the amount. */
        Stream<Finding> finding(Finding.Kind kind, Money amount, String detail) {
            return amount.isPositive()
                    ? Stream.of(new Finding(
                            kind, id, customerId, amount.currency(), amount, number + ": " + amount + " " + detail))
                    : Stream.empty();
        }
    }

    DocumentHistory(List<Invoice> invoices, List<CreditNote> notes) {
        this.invoices = invoices;
        this.notes = notes;
        this.remainders = Remainders.of(invoices, notes);
        invoices.forEach(i -> papers.put(
                i.id(),
                new Paper(
                        i.id(),
                        i.customerId(),
                        requireNonNull(i.number()),
                        requireNonNull(i.issueDate()),
                        i.createdAt(),
                        i.total(),
                        i.lines())));
        notes.forEach(n -> papers.put(
                n.id(),
                new Paper(n.id(), n.customerId(), n.number(), n.issueDate(), n.createdAt(), n.total(), n.lines())));
    }

    /** The invoices are issued ones, and both lists are oldest first. */
    static List<DocumentHistory> sort(List<Invoice> invoices, List<CreditNote> notes) {
        Map<UUID, List<Invoice>> invoicesOf = invoices.stream()
                .collect(groupingBy(invoice -> requireNonNullElse(invoice.subscriptionId(), invoice.id())));
        Map<UUID, List<CreditNote>> notesOf = notes.stream()
                .collect(groupingBy(note ->
                        requireNonNullElse(note.subscriptionId(), requireNonNullElse(note.invoiceId(), note.id()))));
        return Stream.concat(invoicesOf.keySet().stream(), notesOf.keySet().stream())
                .distinct()
                .map(key -> new DocumentHistory(
                        invoicesOf.getOrDefault(key, List.of()), notesOf.getOrDefault(key, List.of())))
                .toList();
    }

    List<Invoice> invoices() {
        return invoices;
    }

    List<CreditNote> notes() {
        return notes;
    }

    Remainders remainders() {
        return remainders;
    }

    Collection<Paper> papers() {
        return papers.values();
    }

    Paper paper(UUID id) {
        return requireNonNull(papers.get(id));
    }

    Optional<Invoice> invoice(UUID id) {
        return invoices.stream().filter(invoice -> invoice.id().equals(id)).findFirst();
    }

    boolean isCancelled(UUID id) {
        return invoice(id).filter(invoice -> invoice.cancelledOn() != null).isPresent();
    }
}
