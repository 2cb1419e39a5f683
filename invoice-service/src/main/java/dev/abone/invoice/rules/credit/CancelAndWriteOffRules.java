package dev.abone.invoice.rules.credit;

import dev.abone.contracts.event.InvoiceStatus;
import dev.abone.invoice.model.invoice.Invoice;
import dev.abone.invoice.model.invoice.Movement;
import dev.abone.invoice.model.pricing.Line;
import dev.abone.invoice.model.pricing.Totals;
import dev.abone.invoice.rules.books.Books;
import dev.abone.invoice.rules.settlement.ClosingRules;
import dev.abone.values.money.Money;
import dev.abone.values.problem.Problem;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Gives up an invoice, with all that hangs on it: its late fees, and its coupon's use. */
public final class CancelAndWriteOffRules {
    private CancelAndWriteOffRules() {}

    /** By staff. One that they have credited in part, or that the tax office has, is theirs to credit. */
    public static Invoice cancel(Books books, Invoice invoice, @Nullable String reason) {
        ClosingRules.requireOpen(invoice, "cancelled");
        boolean creditedByStaff = books.notesOf(invoice.customerId()).stream()
                .anyMatch(note -> invoice.id().equals(note.invoiceId()) && !note.unusedDays());
        if (creditedByStaff) {
            throw Problem.conflict(
                    "invoice_credited", "The invoice has a credit note, so the rest of it must be credited too.");
        }
        if (invoice.isOnRecord()) {
            throw Problem.conflict(
                    "invoice_fiscalised", "The invoice has a fiscal document, so it is undone by a credit note.");
        }
        if (invoice.balance().compareTo(new StaffCreditRules(books, invoice).most()) > 0) {
            throw Problem.conflict(
                    "invoice_credited",
                    "Days of the invoice have been credited on a later one, so only the rest can be credited.");
        }
        return undo(books, invoice, reason, false);
    }

    /** Its period is not served, so what was paid for it becomes credit: by a credit note once the invoice is paid. */
    public static void withdraw(Books books, Invoice invoice, @Nullable String reason) {
        if (invoice.cancelledOn() == null) {
            undo(books, invoice, reason, true);
        }
    }

    /** A late fee that is let off. What was paid of it goes to the balance. */
    public static void waive(Books books, Invoice fee, @Nullable String reason) {
        if (!fee.status().isUndone()) {
            undo(books, fee, reason, false);
        }
    }

    public static Invoice writeOff(Books books, Invoice invoice, @Nullable String reason) {
        Invoice after = books.move(
                ClosingRules.writeOff(ClosingRules.requireOpen(invoice, "written off"), reason, books.today()));
        takeFeesAlong(books, after);
        return after;
    }

    /** The unpaid late fees of an invoice that was cancelled or written off go the same way. */
    public static void takeFeesAlong(Books books, Invoice late) {
        for (Invoice fee : books.invoicesOf(late.customerId())) {
            if (!late.id().equals(fee.lateInvoiceId()) || !fee.status().isOpen()) {
                continue;
            }
            if (late.status().isUndone()) {
                waive(books, fee, late.number() + " was cancelled");
            } else if (late.status() == InvoiceStatus.WRITTEN_OFF) {
                writeOff(books, fee, late.number() + " was written off");
            }
        }
    }

    public static void returnCoupon(Books books, Invoice invoice) {
        Optional<UUID> next = books.invoicesOf(invoice.customerId()).stream()
                .filter(later -> !later.status().isUndone()
                        && !later.createdAt().isBefore(invoice.createdAt())
                        && Objects.equals(later.subscriptionId(), invoice.subscriptionId())
                        && Objects.equals(later.couponCode(), invoice.couponCode()))
                .map(Invoice::id)
                .findFirst();
        books.couponUsesOf(invoice.customerId()).stream()
                .filter(use -> invoice.id().equals(use.invoiceId()))
                .forEach(use -> books.change(use, use.withoutItsInvoice(next)));
    }

    /** Only an invoice that nothing else refers to can be struck out as if it had never been issued. */
    private static Invoice undo(Books books, Invoice invoice, @Nullable String reason, boolean withdrawn) {
        Remainders remainders = Remainders.around(books, invoice);
        boolean stands = invoice.isOnRecord()
                || invoice.amountCredited().isPositive()
                || invoice.status().isUndone()
                || remainders.chargesOf(invoice.id()).stream().anyMatch(LineRemainder::isDrawnOn)
                || (withdrawn
                        && invoice.status() == InvoiceStatus.PAID
                        && invoice.total().isPositive());
        Invoice after = stands
                ? creditWhole(books, remainders, invoice, reason, withdrawn)
                : books.move(ClosingRules.cancel(invoice, reason, books.today()));
        takeFeesAlong(books, after);
        returnCoupon(books, after);
        return after;
    }

    /**
     * Its negative lines stand, so their days stay given back. One for days that no invoice billed leaves no such trace: it waits
     * again when its bill is withdrawn, and so is not paid out here.
     */
    private static Invoice creditWhole(
            Books books, Remainders remainders, Invoice invoice, @Nullable String reason, boolean withdrawn) {
        Totals left = Totals.ofSome(
                invoice.currency(),
                remainders.chargesOf(invoice.id()).stream()
                        .map(LineRemainder::left)
                        .toList());
        Money waitsAgain = Money.sum(
                invoice.currency(),
                remainders.carriedBy(invoice.id()).stream()
                        .filter(line -> withdrawn && line.source() == null)
                        .toList(),
                Line::total);
        new UnusedDaysRules(books, remainders, invoice.customerId(), invoice.subscriptionId(), reason)
                .asNotes(left.split(left.total().minus(waitsAgain)).taken());
        Invoice credited = books.invoice(invoice.id()).orElseThrow();
        if (credited.balance().isPositive()) {
            // Its days were credited elsewhere while it was paid, and then its payment was taken back.
            credited = books.move(ClosingRules.writeOff(credited, reason, books.today()));
        }
        InvoiceStatus status = credited.amountPaid().isPositive() ? InvoiceStatus.REFUNDED : InvoiceStatus.CANCELLED;
        return books.move(new Movement(
                credited.with()
                        .status(credited.status().isUndone() ? credited.status() : status)
                        .closeReason(reason)
                        .build(),
                List.of()));
    }
}
