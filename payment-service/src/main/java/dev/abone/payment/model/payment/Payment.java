package dev.abone.payment.model.payment;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.abone.contracts.event.PaymentData;
import dev.abone.payment.model.provider.Decline;
import dev.abone.payment.model.provider.ProviderName;
import dev.abone.payment.model.provider.Sending;
import dev.abone.values.code.CollectionMethod;
import dev.abone.values.entity.CustomerOwned;
import dev.abone.values.entity.Entity;
import dev.abone.values.entity.Ids;
import dev.abone.values.money.Money;
import dev.abone.values.problem.Problem;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Currency;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Money received, or an attempt to take it. Its last fields are its {@link Sending}.
 *
 * @param hold whether the card was asked to hold the amount, to be captured later
 * @param checkout whether it was made on a provider's page
 * @param checkAt when to ask the provider, should there be no answer by then, or to see whether a hold still stands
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
        @Nullable Money fee,
        boolean hold,
        @Nullable Money amountHeld,
        boolean checkout,
        boolean imported,
        LocalDate date,
        @Nullable String reference,
        @Nullable String notes,
        @Nullable UUID paymentMethodId,
        @Nullable ProviderName provider,
        @Nullable String providerPaymentId,
        @Nullable Decline decline,
        @Nullable String failureCode,
        @Nullable String failureMessage,
        @Nullable LocalDate billingRun,
        boolean needsReview,
        @Nullable Instant sentAt,
        @Nullable Instant checkAt,
        boolean answered,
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

    /** Less than nothing for a refund that has failed after it succeeded. */
    public Payment refunded(Money more) {
        Money sum = refundedAmount.plus(more);
        return with().refundedAmount(sum)
                .status(
                        sum.equals(amount)
                                ? PaymentStatus.REFUNDED
                                : status == PaymentStatus.REFUNDED ? PaymentStatus.SUCCEEDED : status)
                .build();
    }

    @JsonIgnore
    public boolean isCapturing() {
        return status == PaymentStatus.PROCESSING && amountHeld != null;
    }

    /** The hold, with the amount that is to be taken of it. */
    public Payment capturing(@Nullable BigDecimal given, LocalDate today) {
        Money wanted = given == null ? amount : Money.given("amount", given, currency);
        if (wanted.compareTo(amount) > 0) {
            throw Problem.invalid("amount", "must not be more than the " + amount + " that is held");
        }
        return with().amount(wanted)
                .date(today)
                .failureCode(null)
                .failureMessage(null)
                .unclearAnswers(0)
                .build();
    }

    public void require(boolean allowed, String done) {
        if (!allowed) {
            throw Problem.conflict("wrong_status", "A payment that is " + status.code() + " cannot be " + done + ".");
        }
    }

    public Sending sending() {
        return new Sending(sentAt, checkAt, answered, unclearAnswers, needsReview);
    }

    public Payment withSending(Sending sending) {
        return with().sentAt(sending.sentAt())
                .checkAt(sending.checkAt())
                .answered(sending.answered())
                .unclearAnswers(sending.unclearAnswers())
                .needsReview(sending.needsReview())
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
                provider == null ? null : provider.code(),
                paymentMethodId,
                decline == null ? null : decline.code(),
                failureCode,
                billingRun,
                fee,
                imported);
    }
}
