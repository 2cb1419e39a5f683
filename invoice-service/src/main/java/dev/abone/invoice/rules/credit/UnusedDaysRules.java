package dev.abone.invoice.rules.credit;

import static java.util.stream.Collectors.groupingBy;

import dev.abone.invoice.model.invoice.CreditNote;
import dev.abone.invoice.model.invoice.CreditNoteBuilder;
import dev.abone.invoice.model.invoice.Invoice;
import dev.abone.invoice.model.pricing.Line;
import dev.abone.invoice.model.pricing.Totals;
import dev.abone.invoice.rules.books.Books;
import dev.abone.values.entity.Ids;
import dev.abone.values.money.Money;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes credit notes of what has been cut for unused days. Each part goes against the invoice that billed it. No invoice is credited
 * beyond its total: what a negative line had paid for goes against the invoice which that line came from.
 */
public final class UnusedDaysRules {
    private final Books books;
    private final Remainders remainders;
    private final UUID customerId;
    private final @Nullable UUID subscriptionId;
    private final @Nullable String reason;
    private UUID nextId = Ids.next();

    public UnusedDaysRules(
            Books books,
            Remainders remainders,
            UUID customerId,
            @Nullable UUID subscriptionId,
            @Nullable String reason) {
        this.books = books;
        this.remainders = remainders;
        this.customerId = customerId;
        this.subscriptionId = subscriptionId;
        this.reason = reason;
    }

    /** The part of the credits that comes off what their invoices owe or have had written off, and the part that was paid. */
    public Totals.Split owedPartOf(Totals credits) {
        Totals owed = none(credits);
        Totals paid = none(credits);
        for (Totals ofOne : byInvoice(credits)) {
            Totals.Split split = ofOne.split(invoiceOf(ofOne)
                    .map(invoice -> invoice.balance().plus(invoice.amountWrittenOff()))
                    .orElse(Money.zero(credits.currency())));
            owed = owed.and(split.taken());
            paid = paid.and(split.rest());
        }
        return new Totals.Split(owed, paid);
    }

    public void asNotes(Totals credits) {
        byInvoice(credits).forEach(ofOne -> place(ofOne, none(credits)));
    }

    /**
     * Gives back what the credits come to beyond the charges, and needs no invoice for those: they stand in the first note, which has
     * that id. Does nothing, and says so, unless they can count as lines of the one invoice that is credited.
     */
    public boolean netOf(UUID id, Totals credits, Totals charges) {
        List<Totals> parts = byInvoice(credits);
        boolean fits = credits.total().compareTo(charges.total()) > 0
                && (charges.lines().isEmpty()
                        || ((parts.size() == 1 || charges.total().isZero())
                                && invoiceOf(credits)
                                        .map(invoice -> invoice.creditable().isPositive())
                                        .orElse(true)));
        if (fits) {
            nextId = id;
            IntStream.range(0, parts.size()).forEach(i -> place(parts.get(i), i == 0 ? charges : none(credits)));
        }
        return fits;
    }

    private void place(Totals credits, Totals charges) {
        Optional<Invoice> invoice = invoiceOf(credits);
        Totals rest = invoice.map(found -> against(found, credits, charges)).orElse(credits);
        if (rest.total().isPositive()) {
            CreditNote note = newNote(rest, invoice.isPresent() ? none(credits) : charges, 0)
                    .customerId(customerId)
                    .subscriptionId(subscriptionId)
                    .seller(books.day().company().asParty())
                    .buyer(books.day().buyer(customerId))
                    .build();
            books.add(note, note.journal().entries());
        }
    }

    /** Gives what found no room. */
    private Totals against(Invoice invoice, Totals credits, Totals charges) {
        Totals.Split split = credits.split(invoice.creditable().plus(charges.total()));
        if (split.taken().total().isPositive()) {
            int lastLine = Stream.concat(
                            invoice.lines().stream(),
                            remainders.chargesOf(invoice.id()).stream().map(LineRemainder::billed))
                    .mapToInt(Line::number)
                    .max()
                    .orElse(0);
            CreditNoteBuilder note = newNote(split.taken(), charges, lastLine);
            CreditNoteRules.book(
                    books,
                    invoice,
                    note,
                    CreditNoteRules.paidPart(invoice, note.total()),
                    Money.zero(invoice.currency()));
        }
        Totals rest = split.rest();
        for (Line carried : remainders.carriedBy(invoice.id())) {
            Optional<Invoice> lender = invoiceOf(carried);
            if (lender.isPresent() && rest.total().isPositive()) {
                Totals.Split lent = rest.split(carried.total());
                rest = lent.rest().and(against(lender.get(), lent.taken(), none(credits)));
            }
        }
        return rest;
    }

    private CreditNoteBuilder newNote(Totals credits, Totals charges, int lastLine) {
        UUID id = nextId;
        nextId = Ids.next();
        Totals taken = new Totals(
                charges.currency(),
                charges.lines().stream()
                        .map(line -> line.afterDiscount()
                                .with()
                                .number(lastLine + line.number())
                                .freeDays(line.freeDays())
                                .build()
                                .negated())
                        .toList());
        return books.newNote(id, credits.and(taken)).unusedDays(true).reason(reason);
    }

    private static List<Totals> byInvoice(Totals credits) {
        return credits.lines().stream()
                .collect(groupingBy(
                        line -> Optional.ofNullable(line.source()).map(Line.Source::invoiceId),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .map(lines -> new Totals(credits.currency(), lines))
                .toList();
    }

    private Optional<Invoice> invoiceOf(Totals credits) {
        return invoiceOf(credits.lines().get(0));
    }

    private Optional<Invoice> invoiceOf(Line credit) {
        return Optional.ofNullable(credit.source()).flatMap(source -> books.invoice(source.invoiceId()));
    }

    private static Totals none(Totals like) {
        return new Totals(like.currency(), List.of());
    }
}
