package dev.abone.invoice.ledger;

import dev.abone.common.money.Money;
import dev.abone.common.value.Coded;
import dev.abone.common.value.Identified;
import java.time.LocalDate;
import java.util.Currency;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** One movement between two accounts. {@code cause_id} is the invoice or the payment that made it. */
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
        REVERSAL
    }

    public Money netDebitOf(Account account) {
        if (debit == account) {
            return amount;
        }
        return credit == account ? amount.negate() : Money.zero(currency);
    }
}
