package dev.abone.payment.model.debt;

import dev.abone.contracts.peer.InvoiceBalance;
import dev.abone.contracts.peer.InvoiceDebt;
import dev.abone.payment.model.payment.Payment;
import dev.abone.payment.model.payment.PaymentStatus;
import dev.abone.values.money.Money;
import java.util.List;
import org.jspecify.annotations.Nullable;

public final class Owing {
    private Owing() {}

    /** The invoice's balance, less the payments made here that it does not reflect yet. */
    public static InvoiceDebt of(InvoiceBalance invoice, List<Payment> payments, @Nullable String hold) {
        List<Payment> onTheirWay = payments.stream()
                .filter(payment -> payment.status() == PaymentStatus.SUCCEEDED
                        && !invoice.paymentIds().contains(payment.id()))
                .toList();
        Money owed = invoice.balance()
                .minus(Money.sum(invoice.currency(), onTheirWay, Payment::amount))
                .atLeastZero();
        return new InvoiceDebt(invoice.id(), invoice.currency(), owed, hold);
    }
}
