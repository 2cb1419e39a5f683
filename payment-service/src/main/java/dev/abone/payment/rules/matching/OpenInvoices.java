package dev.abone.payment.rules.matching;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import dev.abone.contracts.peer.InvoiceClues;
import dev.abone.contracts.peer.InvoiceDebt;
import dev.abone.payment.model.bank.BankLine;
import dev.abone.payment.model.bank.Doubt;
import dev.abone.payment.model.bank.Match;
import dev.abone.values.money.Money;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/** Finds the invoices that a line pays. What a certain match takes is no longer there for the next. */
public final class OpenInvoices {
    private final Map<UUID, List<InvoiceClues.Found>> byCustomer;
    private final List<InvoiceClues.Found> soleAmounts;
    private final Map<UUID, InvoiceDebt> debts;

    /** {@code invoices} are oldest first. */
    public OpenInvoices(List<InvoiceClues.Found> invoices, Map<UUID, InvoiceDebt> debts) {
        this.byCustomer = invoices.stream().collect(groupingBy(InvoiceClues.Found::customerId));
        this.soleAmounts =
                invoices.stream().filter(InvoiceClues.Found::soleAmount).toList();
        this.debts = new HashMap<>(debts);
    }

    /** The invoices that the line speaks of are tried first, then all of that site, then all of the customer's. */
    Match match(BankLine line, Payer payer, String customerName, Purpose purpose) {
        List<InvoiceClues.Found> named = byCustomer.getOrDefault(payer.id(), List.of()).stream()
                .filter(purpose::allowsNumber)
                .toList();
        List<InvoiceClues.Found> theirs = named.stream()
                .filter(invoice -> owedOn(invoice, line).isPositive())
                .toList();
        List<List<InvoiceClues.Found>> circles = List.of(
                theirs.stream().filter(purpose::allows).toList(),
                theirs.stream()
                        .filter(invoice -> purpose.allowsSite(invoice.accountKey()))
                        .toList(),
                theirs);
        List<List<InvoiceClues.Found>> ways = first(circles.stream().map(circle -> ways(circle, line)));
        List<InvoiceClues.Found> chosen = ways.isEmpty() ? first(circles.stream()) : ways.get(0);
        Match match = Match.of(
                        payer.id(),
                        customerName,
                        "It has the " + payer.cluesInWords()
                                + (ways.isEmpty() ? "." : ", and the amount that is owed."))
                .clues(payer.clues())
                .evidence(payer.evidence())
                .invoices(parts(chosen, line, payer.id()))
                .build();
        if (theirs.isEmpty()) {
            boolean owesOtherwise = named.stream()
                    .map(invoice -> debts.get(invoice.id()))
                    .anyMatch(debt -> debt != null && debt.owed().isPositive());
            return match.doubted(owesOtherwise ? Doubt.OTHER_CURRENCY : Doubt.NOTHING_OWED);
        }
        return ways.isEmpty()
                ? match.doubted(Doubt.OTHER_AMOUNT)
                : examined(match.withClue(Match.Clue.AMOUNT), chosen, line, purpose)
                        .doubtedIf(ways.size() > 1, Doubt.SEVERAL_INVOICES);
    }

    /** Invoices of several customers that the line names, if they owe just its amount. */
    Optional<Match> split(BankLine line, List<InvoiceClues.Found> numbered) {
        List<InvoiceClues.Found> open = numbered.stream()
                .filter(invoice -> owedOn(invoice, line).isPositive())
                .toList();
        if (open.stream().map(InvoiceClues.Found::customerId).distinct().count() < 2
                || !Money.sum(line.currency(), open, invoice -> owedOn(invoice, line))
                        .equals(line.amount())) {
            return Optional.empty();
        }
        return Optional.of(paying(open, line, "It has the invoice numbers, and the amount that is owed.")
                .withClue(Match.Clue.INVOICE_NUMBER)
                .doubted(Doubt.SEVERAL_CUSTOMERS));
    }

    /** For a line with no word of who paid. */
    Optional<Match> byAmountAlone(BankLine line) {
        return soleAmounts.stream()
                .filter(invoice -> owedOn(invoice, line).equals(line.amount()))
                .findFirst()
                .map(invoice -> paying(List.of(invoice), line, "Only this invoice owes that amount.")
                        .doubted(Doubt.WEAK_EVIDENCE));
    }

    void take(List<Match.Part> parts) {
        parts.forEach(part -> debts.computeIfPresent(
                part.invoiceId(),
                (id, debt) -> new InvoiceDebt(id, debt.currency(), debt.owed().minus(part.amount()), debt.hold())));
    }

    private Match examined(Match match, List<InvoiceClues.Found> chosen, BankLine line, Purpose purpose) {
        LocalDate soon = line.date().plusDays(StaffPayments.NEAR_DAYS);
        return match.doubtedIf(
                        !chosen.stream().allMatch(invoice -> purpose.allowsSite(invoice.accountKey())),
                        Doubt.OTHER_SITE)
                .doubtedIf(
                        chosen.stream().noneMatch(invoice -> purpose.allowsMonth(invoice.periodStart())),
                        Doubt.OTHER_MONTH)
                .doubtedIf(
                        chosen.stream()
                                .anyMatch(invoice ->
                                        requireNonNull(debts.get(invoice.id())).hold() != null),
                        Doubt.PAYMENT_UNDER_WAY)
                .doubtedIf(
                        purpose.invoiceNumbers().isEmpty()
                                && chosen.stream().anyMatch(invoice -> soon.isBefore(invoice.expectedFrom())),
                        Doubt.OLDER_THAN_INVOICE);
    }

    private Match paying(List<InvoiceClues.Found> invoices, BankLine line, String reason) {
        InvoiceClues.Found first = invoices.get(0);
        return Match.of(first.customerId(), first.customerName(), reason)
                .clues(List.of(Match.Clue.AMOUNT))
                .invoices(parts(invoices, line, first.customerId()))
                .build();
    }

    /** Two are enough to show that it is not certain. */
    private List<List<InvoiceClues.Found>> ways(List<InvoiceClues.Found> open, BankLine line) {
        return AmountCombinations.making(line.amount(), open, invoice -> owedOn(invoice, line))
                .limit(2)
                .toList();
    }

    private List<Match.Part> parts(List<InvoiceClues.Found> chosen, BankLine line, UUID payerId) {
        List<Match.Part> parts = new ArrayList<>();
        Money left = line.amount();
        for (Iterator<InvoiceClues.Found> next = chosen.iterator(); next.hasNext() && left.isPositive(); ) {
            InvoiceClues.Found invoice = next.next();
            parts.add(new Match.Part(
                    invoice.id(),
                    invoice.number(),
                    left.min(owedOn(invoice, line)),
                    invoice.customerId().equals(payerId) ? null : invoice.customerId()));
            left = left.minus(owedOn(invoice, line));
        }
        return parts;
    }

    private Money owedOn(InvoiceClues.Found invoice, BankLine line) {
        InvoiceDebt debt = debts.get(invoice.id());
        return (debt == null || !debt.currency().equals(line.currency())) ? Money.zero(line.currency()) : debt.owed();
    }

    private static <T> List<T> first(Stream<List<T>> lists) {
        return lists.filter(list -> !list.isEmpty()).findFirst().orElse(List.of());
    }
}
