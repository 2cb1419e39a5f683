package dev.abone.payment.model.payment;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.abone.contracts.auth.Caller;
import dev.abone.payment.model.provider.Decline;
import dev.abone.payment.model.provider.ProviderName;
import dev.abone.values.code.CollectionMethod;
import dev.abone.values.entity.Entity;
import dev.abone.values.money.Money;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Currency;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "Payment")
public record PaymentView(
        UUID id,
        long version,
        UUID customerId,
        @Nullable UUID invoiceId,
        PaymentStatus status,
        CollectionMethod method,
        Currency currency,
        Money amount,
        Money refundedAmount,

        @Schema(description = "What the provider keeps, or an estimate by its settings. For staff only.")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        Money fee,

        @Nullable Money amountHeld,
        LocalDate date,
        @Nullable String reference,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String notes,
        @Nullable UUID paymentMethodId,
        @Nullable ProviderName provider,
        @Nullable String providerPaymentId,
        @Nullable Decline decline,
        @Nullable String failureCode,

        @Schema(description = "The provider's own words. For staff only.")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        String failureMessage,

        @Schema(description = "The provider has given no clear answer, so staff must find out.")
        boolean needsReview,

        Instant createdAt)
        implements Entity {

    public static PaymentView of(Payment p, Caller caller) {
        return new PaymentView(
                p.id(),
                p.version(),
                p.customerId(),
                p.invoiceId(),
                p.status(),
                p.method(),
                p.currency(),
                p.amount(),
                p.refundedAmount(),
                caller.isStaff() ? p.fee() : null,
                p.amountHeld(),
                p.date(),
                p.reference(),
                caller.isStaff() ? p.notes() : null,
                p.paymentMethodId(),
                p.provider(),
                p.providerPaymentId(),
                p.decline(),
                p.failureCode(),
                caller.isStaff() ? p.failureMessage() : null,
                p.needsReview(),
                p.createdAt());
    }
}
