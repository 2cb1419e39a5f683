package dev.abone.payment.rules.matching;

import dev.abone.contracts.peer.InvoiceClues;
import dev.abone.payment.model.bank.Match;
import java.time.LocalDate;
import java.time.Month;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a line says that it pays. An empty set says nothing. */
record Purpose(Set<String> invoiceNumbers, Set<String> accountKeys, Set<Month> months) {

    /** An invoice's number says all. */
    static Purpose of(Payer payer, String customerName, Clues clues) {
        Set<String> numbers = payer.keys(Match.Clue.INVOICE_NUMBER);
        return numbers.isEmpty()
                ? new Purpose(numbers, payer.keys(Match.Clue.ACCOUNT_NUMBER), clues.monthsBeside(customerName))
                : new Purpose(numbers, Set.of(), Set.of());
    }

    boolean allows(InvoiceClues.Found invoice) {
        return allowsNumber(invoice) && allowsSite(invoice.accountKey()) && allowsMonth(invoice.periodStart());
    }

    boolean allowsNumber(InvoiceClues.Found invoice) {
        return invoiceNumbers.isEmpty() || invoiceNumbers.contains(invoice.number());
    }

    boolean allowsSite(@Nullable String accountKey) {
        return accountKeys.isEmpty() || (accountKey != null && accountKeys.contains(accountKey));
    }

    boolean allowsMonth(@Nullable LocalDate periodStart) {
        return months.isEmpty() || periodStart == null || months.contains(periodStart.getMonth());
    }
}
