package dev.abone.payment.features.refund;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.abone.contracts.auth.Caller;
import dev.abone.payment.model.provider.ProviderName;
import dev.abone.payment.model.refund.Refund;
import dev.abone.values.code.CollectionMethod;
import dev.abone.values.entity.Versioned;
import dev.abone.values.money.Money;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Currency;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "Refund")
public record RefundView(
        UUID id,
        long version,
        UUID customerId,
        UUID paymentId,
        @Nullable UUID invoiceId,
        @Nullable UUID creditNoteId,
        Refund.Status status,
        CollectionMethod method,
        @Nullable ProviderName provider,
        Currency currency,
        Money amount,
        LocalDate date,
        @Nullable String reason,
        @Nullable String providerRefundId,
        @Nullable String failureCode,

        @Schema(description = "The provider's own words. For staff only.")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        String failureMessage,

        @Schema(description = "The provider has given no clear answer, so staff must find out.")
        boolean needsReview,

        Instant createdAt)
        implements Versioned {

    static RefundView of(Refund r, Caller caller) {
        return new RefundView(
                r.id(),
                r.version(),
                r.customerId(),
                r.paymentId(),
                r.invoiceId(),
                r.creditNoteId(),
                r.status(),
                r.method(),
                r.provider(),
                r.currency(),
                r.amount(),
                r.date(),
                r.reason(),
                r.providerRefundId(),
                r.failureCode(),
                caller.isStaff() ? r.failureMessage() : null,
                r.needsReview(),
                r.createdAt());
    }
}
