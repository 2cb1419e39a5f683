package dev.abone.payment.receipt;

import dev.abone.common.event.PaymentData;
import dev.abone.common.money.Money;
import dev.abone.common.value.CollectionMethod;
import dev.abone.common.value.CustomerOwned;
import dev.abone.common.value.Entity;
import dev.abone.common.value.Ids;
import dev.abone.payment.provider.Decline;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Currency;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Money received, or an attempt to take it.
 *
 * @param sentAt when the charge was last handed to the provider
 * @param checkAt when to ask the provider, should there be no answer by then
 */
@RecordBuilder
public record Payment(
        UUID id,
        long version,
        UUID customerId,
        @Nullable UUID invoiceId,
        PaymentStatus status,
        CollectionMethod method,
        Currency currency,
        Money amount,
        Money refundedAmount,
        LocalDate date,
        @Nullable String reference,
        @Nullable String notes,
        @Nullable UUID paymentMethodId,
        @Nullable String provider,
        @Nullable String providerPaymentId,
        @Nullable Decline decline,
        @Nullable String failureCode,
        @Nullable LocalDate billingRun,
        boolean needsReview,
        @Nullable Instant sentAt,
        @Nullable Instant checkAt,
        int unclearAnswers,
        Instant createdAt)
        implements Entity, CustomerOwned, PaymentBuilder.With {

    public static PaymentBuilder of(
            UUID customerId, @Nullable UUID invoiceId, Money amount, LocalDate date, Instant now) {
        return PaymentBuilder.builder()
                .id(Ids.next())
                .version(1)
                .customerId(customerId)
                .invoiceId(invoiceId)
                .currency(amount.currency())
                .amount(amount)
                .refundedAmount(Money.zero(amount.currency()))
                .date(date)
                .createdAt(now);
    }

    public Payment refunded(Money more) {
        Money sum = refundedAmount.plus(more);
        return with().refundedAmount(sum)
                .status(sum.equals(amount) ? PaymentStatus.REFUNDED : status)
                .build();
    }

    public PaymentData asEvent() {
        return new PaymentData(
                id,
                customerId,
                version,
                invoiceId,
                status.code(),
                method,
                currency,
                amount,
                date,
                reference,
                provider,
                paymentMethodId,
                decline == null ? null : decline.code(),
                failureCode,
                billingRun);
    }
}
