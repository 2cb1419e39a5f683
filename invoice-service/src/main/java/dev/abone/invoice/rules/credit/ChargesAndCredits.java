package dev.abone.invoice.rules.credit;

import static java.util.Objects.requireNonNullElse;

import dev.abone.invoice.model.invoice.CreditNote;
import dev.abone.invoice.model.invoice.Invoice;
import dev.abone.invoice.model.pricing.Line;
import java.time.Instant;
import java.util.List;
import java.util.UUID;

/**
 * An invoice or a credit note, as what it charges and what it gives back. Both are positive lines here. A credit note charges where a
 * plan change came to less than nothing.
 *
 * @param invoiceId of the invoice that its charges count as lines of; its own id where there is none
 */
record ChargesAndCredits(
        UUID id,
        UUID invoiceId,
        String invoiceNumber,
        Instant createdAt,
        boolean cancelled,
        List<Line> charges,
        List<Line> credits) {

    static ChargesAndCredits of(Invoice invoice, List<CreditNote> notes) {
        boolean cancelled = invoice.cancelledOn() != null;
        return new ChargesAndCredits(
                invoice.id(),
                invoice.id(),
                requireNonNullElse(invoice.number(), ""),
                invoice.createdAt(),
                cancelled,
                invoice.lines().stream().filter(line -> !isNegative(line)).toList(),
                invoice.lines().stream()
                        .filter(line -> isNegative(line) && !cancelled)
                        .map(line -> lessMirrored(line, invoice, notes).negated())
                        .filter(line -> line.total().isPositive())
                        .toList());
    }

    static ChargesAndCredits of(CreditNote note) {
        List<Line> charges = note.lines().stream()
                .filter(line -> note.unusedDays() && !line.total().isPositive())
                .map(Line::negated)
                .toList();
        return new ChargesAndCredits(
                note.id(),
                requireNonNullElse(note.invoiceId(), note.id()),
                requireNonNullElse(note.invoiceNumber(), note.number()),
                note.createdAt(),
                false,
                charges,
                note.lines().stream().filter(line -> line.total().isPositive()).toList());
    }

    boolean isNoteOnInvoice() {
        return !id.equals(invoiceId);
    }

    private static boolean isNegative(Line line) {
        return line.total().signum() < 0;
    }

    /** In data format 1, a credit note took its share of an invoice's negative lines too. */
    private static Line lessMirrored(Line negative, Invoice invoice, List<CreditNote> notes) {
        return notes.stream()
                .filter(note -> invoice.id().equals(note.invoiceId()) && !note.unusedDays())
                .flatMap(note -> note.lines().stream())
                .filter(line -> line.number() == negative.number() && isNegative(line))
                .reduce(negative, Line::less);
    }
}
