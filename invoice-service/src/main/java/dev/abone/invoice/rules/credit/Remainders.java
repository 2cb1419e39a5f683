package dev.abone.invoice.rules.credit;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.abone.contracts.event.BilledDays;
import dev.abone.invoice.model.invoice.CreditNote;
import dev.abone.invoice.model.invoice.Invoice;
import dev.abone.invoice.model.pricing.Line;
import dev.abone.invoice.rules.books.Books;
import dev.abone.values.time.Dates;
import dev.abone.values.time.Period;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is left of each charge of one subscription, or of one invoice, after every credit note and negative line. It is worked out
 * from the documents and kept nowhere, so an invoice that is cancelled gives back what its negative lines had used.
 */
public final class Remainders {
    private final Map<UUID, List<LineRemainder>> byBill = new HashMap<>();
    private final Map<UUID, List<LineRemainder>> byInvoice = new HashMap<>();
    private final Set<LineRemainder> standing = new HashSet<>();
    private final List<Placed> inOrder = new ArrayList<>();
    private final List<Credit> credits = new ArrayList<>();

    /**
     * A credit in a document, as a positive line.
     *
     * @param offItsInvoice whether it is in a credit note against an invoice, which counts it
     */
    public record Credit(UUID documentId, boolean offItsInvoice, Line line) {
        public boolean isCutFrom(UUID invoiceId) {
            return line.source() != null && line.source().invoiceId().equals(invoiceId);
        }
    }

    private record Placed(UUID billId, int ordinal, LineRemainder charge) {
        Period days() {
            return requireNonNull(charge.billed().period());
        }
    }

    private Remainders(List<Invoice> invoices, List<CreditNote> notes) {
        List<ChargesAndCredits> documents = Stream.concat(
                        invoices.stream().map(invoice -> ChargesAndCredits.of(invoice, notes)),
                        notes.stream().map(ChargesAndCredits::of))
                .sorted(comparing(ChargesAndCredits::createdAt))
                .toList();
        for (ChargesAndCredits document : documents) {
            List<Credit> own = document.credits().stream()
                    .map(line -> new Credit(document.id(), document.isNoteOnInvoice(), withSource(line, document)))
                    .toList();
            credits.addAll(own);
            addCharges(document);
        }
        // Within one transaction, a later credit is for earlier days.
        Map<UUID, Instant> made =
                documents.stream().collect(toMap(ChargesAndCredits::id, ChargesAndCredits::createdAt));
        credits.stream()
                .filter(credit -> credit.line().source() != null)
                .sorted(Comparator.<Credit, Instant>comparing(credit -> requireNonNull(made.get(credit.documentId())))
                        .thenComparing(credit ->
                                -requireNonNull(credit.line().source()).firstDay()))
                .forEach(credit -> sourceOf(credit.line()).ifPresent(charge -> charge.draw(credit.line())));
    }

    public static Remainders ofSubscription(Books books, UUID customerId, @Nullable UUID subscriptionId) {
        return of(
                books.invoicesOf(customerId).stream()
                        .filter(invoice -> subscriptionId != null && subscriptionId.equals(invoice.subscriptionId()))
                        .toList(),
                books.notesOf(customerId).stream()
                        .filter(note -> subscriptionId != null && subscriptionId.equals(note.subscriptionId()))
                        .toList());
    }

    public static Remainders around(Books books, Invoice invoice) {
        return invoice.subscriptionId() != null
                ? ofSubscription(books, invoice.customerId(), invoice.subscriptionId())
                : of(
                        List.of(invoice),
                        books.notesOf(invoice.customerId()).stream()
                                .filter(note -> invoice.id().equals(note.invoiceId()))
                                .toList());
    }

    public static Remainders of(List<Invoice> invoices, List<CreditNote> notes) {
        return new Remainders(invoices, notes);
    }

    /** Empty where the bill never became a document, or its invoice was cancelled. */
    public Optional<LineRemainder> charge(BilledDays days) {
        return billed(days).filter(standing::contains);
    }

    /** Also where its invoice was cancelled. */
    public Optional<LineRemainder> billed(BilledDays days) {
        return byBill.getOrDefault(days.invoiceId(), List.of()).stream()
                .skip(days.charge() - 1L)
                .findFirst();
    }

    /** An invoice's charges, with those that its credit notes added. */
    public List<LineRemainder> chargesOf(UUID invoiceId) {
        return byInvoice.getOrDefault(invoiceId, List.of());
    }

    public List<Credit> credits() {
        return Collections.unmodifiableList(credits);
    }

    /** An invoice's negative lines, as positive ones. */
    public List<Line> carriedBy(UUID invoiceId) {
        return credits.stream()
                .filter(credit -> credit.documentId().equals(invoiceId))
                .map(Credit::line)
                .toList();
    }

    public Optional<LineRemainder> sourceOf(Line credit) {
        Line.Source source = credit.source();
        return source == null
                ? Optional.empty()
                : chargesOf(source.invoiceId()).stream()
                        .filter(charge -> charge.billed().number() == source.line())
                        .findFirst();
    }

    /**
     * A credit of data format 1 names no line. It is for the latest one with its description whose days it starts in. One that also
     * ends with it goes first, since an offer to restart may overlap the period.
     */
    public Optional<BilledDays> daysNamedBy(String description, @Nullable Period period) {
        if (period == null) {
            return Optional.empty();
        }
        Predicate<Placed> endsWithIt = placed -> placed.days().end().equals(period.end());
        return inOrder.stream()
                .filter(placed -> placed.charge().billed().period() != null
                        && placed.days().contains(period.start())
                        && placed.charge().billed().description().equals(description))
                .reduce((earlier, later) -> endsWithIt.test(earlier) && !endsWithIt.test(later) ? earlier : later)
                .map(placed -> new BilledDays(
                        placed.billId(),
                        placed.ordinal(),
                        dayOf(placed.days(), period.start()),
                        dayOf(
                                placed.days(),
                                Dates.earlier(period.end(), placed.days().end())),
                        placed.charge().daysBilled(),
                        null));
    }

    private void addCharges(ChargesAndCredits document) {
        List<LineRemainder> charges = document.charges().stream()
                .map(line -> new LineRemainder(document.invoiceId(), document.invoiceNumber(), line))
                .toList();
        byBill.put(document.id(), charges);
        byInvoice.computeIfAbsent(document.invoiceId(), id -> new ArrayList<>()).addAll(charges);
        IntStream.range(0, charges.size()).forEach(i -> inOrder.add(new Placed(document.id(), i + 1, charges.get(i))));
        if (!document.cancelled()) {
            standing.addAll(charges);
        }
    }

    /** In data format 1, a credit note against an invoice gives just the number of the line. */
    private Line withSource(Line credit, ChargesAndCredits document) {
        if (credit.source() != null) {
            return credit;
        }
        if (document.isNoteOnInvoice()) {
            int days = credit.period() == null
                    ? 1
                    : Math.toIntExact(credit.period().days());
            return credit.withSource(
                    new Line.Source(document.invoiceId(), document.invoiceNumber(), credit.number(), 1, days, days));
        }
        return daysNamedBy(credit.description(), credit.period())
                .map(days -> credit.withSource(requireNonNull(byBill.get(days.invoiceId()))
                        .get(days.charge() - 1)
                        .source(days.firstDay(), days.lastDay(), days.ofDays())))
                .orElse(credit);
    }

    private static int dayOf(Period billed, LocalDate day) {
        return Math.toIntExact(new Period(billed.start(), day).days());
    }
}
