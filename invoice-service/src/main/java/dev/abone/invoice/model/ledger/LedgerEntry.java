package dev.abone.invoice.model.ledger;

import dev.abone.values.code.Coded;
import dev.abone.values.entity.Identified;
import dev.abone.values.money.Money;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** One movement between two accounts. {@code cause_id} is the invoice or the payment that made it.
 *
 * @param customerId all zeros for what is no customer's, such as a payout
 */
public record LedgerEntry(
        UUID id,
        LocalDate date,
        Reason reason,
        UUID causeId,
        UUID customerId,
        @Nullable UUID invoiceId,
        Account debit,
        Account credit,
        Currency currency,
        Money amount)
        implements Identified {

    @Schema(name = "LedgerReason")
    public enum Reason implements Coded {
        ISSUE,
        BALANCE_APPLIED,
        PAYMENT,
        CANCELLATION,
        WRITE_OFF,
        CREDIT_NOTE,
        REFUND,
        FEE,
        DISPUTE,
        REVERSAL,
        /** A card provider has paid into the bank account. */
        PAYOUT,
        /** Money at a card provider that is no customer's, or that it has changed into another currency. */
        PROVIDER_TRANSFER
    }

    public static final UUID NO_CUSTOMER = new UUID(0, 0);

    /** Of the entries in that currency. */
    public static Money netDebitOf(Account account, Currency currency, List<LedgerEntry> entries) {
        return Money.sum(
                currency,
                entries.stream()
                        .filter(entry -> entry.currency.equals(currency))
                        .toList(),
                entry -> entry.netDebitOf(account));
    }

    public Money netDebitOf(Account account) {
        if (debit == account) {
            return amount;
        }
        return credit == account ? amount.negate() : Money.zero(currency);
    }
}
