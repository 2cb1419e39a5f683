package dev.abone.payment;

import dev.abone.payment.model.payment.Payment;
import dev.abone.payment.model.payment.PaymentStatus;
import dev.abone.payment.model.provider.ProviderName;
import dev.abone.payment.model.refund.Refund;
import dev.abone.payment.model.refund.RefundBuilder;
import dev.abone.values.entity.Ids;
import dev.abone.values.money.Money;
import java.time.Instant;
import java.time.LocalDate;

/** Records for the tests of rules. Amounts are in lira. */
public final class Samples {
    public static final LocalDate DAY = LocalDate.of(2027, 3, 8);

    private Samples() {}

    public static Money lira(String amount) {
        return Money.of(amount, "TRY");
    }

    /** Of 1,000.00, booked with a fee of 20.00. */
    public static Payment cardPayment() {
        return Payment.of(Ids.next(), null, lira("1000"), DAY, Instant.EPOCH)
                .status(PaymentStatus.SUCCEEDED)
                .provider(ProviderName.PAYTR)
                .providerPaymentId("p1")
                .fee(lira("20"))
                .build();
    }

    public static Refund refund(Payment payment, String amount, Refund.Status status) {
        return RefundBuilder.builder()
                .id(Ids.next())
                .paymentId(payment.id())
                .provider(payment.provider())
                .status(status)
                .date(DAY)
                .currency(payment.currency())
                .amount(lira(amount))
                .build();
    }
}
