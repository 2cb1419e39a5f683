package dev.abone.payment.rules.matching;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import dev.abone.contracts.peer.AccountClues;
import dev.abone.contracts.peer.InvoiceClues;
import dev.abone.contracts.peer.Lookalikes;
import dev.abone.payment.model.bank.Match;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Looks up what a line has among the customers, their accounts and their invoices. */
public final class Pointers {
    private final Payers payers;
    private final Map<String, InvoiceClues.Found> byNumber;
    private final Map<String, Set<UUID>> byAccount = new HashMap<>();

    /** An open invoice keeps the account number that it was issued with, though the site's may have changed. */
    public Pointers(Payers payers, List<AccountClues.Holder> holders, List<InvoiceClues.Found> invoices) {
        this.payers = payers;
        this.byNumber = invoices.stream().collect(toMap(InvoiceClues.Found::number, invoice -> invoice));
        holders.forEach(holder -> hold(holder.accountKey(), holder.customerId()));
        invoices.forEach(invoice -> hold(invoice.accountKey(), invoice.customerId()));
    }

    List<Pointer> of(Clues clues) {
        List<Mention> accounts = clues.accountNumbers().stream()
                .filter(number -> byAccount.containsKey(number.key()))
                .toList();
        Stream<Pointer> toAccounts = accounts.stream()
                .filter(number -> accounts.stream().noneMatch(number::liesWithin))
                .map(number ->
                        Pointer.of(Match.Clue.ACCOUNT_NUMBER, number, requireNonNull(byAccount.get(number.key()))));
        Stream<Pointer> toInvoices = clues.invoiceNumbers().stream()
                .flatMap(number -> Stream.ofNullable(byNumber.get(number.key()))
                        .map(invoice -> Pointer.of(Match.Clue.INVOICE_NUMBER, number, Set.of(invoice.customerId()))));
        // What stands twice is still one piece of evidence.
        return List.copyOf(Stream.of(toInvoices, toAccounts, payers.pointers(clues).stream())
                .flatMap(some -> some)
                .collect(toMap(
                        pointer -> List.of(pointer.clue(), pointer.key()),
                        pointer -> pointer,
                        (first, again) -> first.telling() ? first : again,
                        LinkedHashMap::new))
                .values());
    }

    List<InvoiceClues.Found> invoices(Clues clues) {
        return clues.invoiceNumbers().stream()
                .flatMap(number -> Stream.ofNullable(byNumber.get(number.key())))
                .distinct()
                .toList();
    }

    /** The numbers to ask for, so that {@link MistypedNumbers} can judge these lines. */
    public Lookalikes lookalikes(Collection<Clues> lines) {
        return new Lookalikes(lines.stream()
                .flatMap(clues -> Payer.likeliest(of(clues)).stream()
                        .flatMap(payer -> MistypedNumbers.inQuestion(payer, clues).stream()))
                .flatMap(number -> MistypedNumbers.of(number.key()).stream())
                .collect(toSet()));
    }

    private void hold(@Nullable String accountKey, UUID customerId) {
        if (accountKey != null) {
            byAccount.computeIfAbsent(accountKey, none -> new HashSet<>()).add(customerId);
        }
    }
}
