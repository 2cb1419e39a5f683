package dev.abone.invoice.rules.settlement;

import dev.abone.invoice.model.invoice.Invoice;
import dev.abone.values.money.Money;
import java.util.Optional;

/** Money for an invoice pays what is owed, and then recovers what was written off. */
public record PaymentSplit(Money owed, Money recovered) {
    public static PaymentSplit of(Money amount, Optional<Invoice> invoice) {
        Money zero = Money.zero(amount.currency());
        Money owed = amount.min(invoice.map(Invoice::balance).orElse(zero));
        return new PaymentSplit(
                owed,
                amount.minus(owed).min(invoice.map(Invoice::amountWrittenOff).orElse(zero)));
    }

    public Money toInvoice() {
        return owed.plus(recovered);
    }
}
