package dev.abone.payment.dispute;

import dev.abone.common.event.DisputeData;
import dev.abone.common.money.Money;
import dev.abone.common.problem.Problem;
import dev.abone.common.value.Coded;
import dev.abone.common.value.CustomerOwned;
import dev.abone.common.value.Entity;
import dev.abone.common.value.Ids;
import dev.abone.payment.provider.ProviderName;
import dev.abone.payment.receipt.Payment;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Currency;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A customer's challenge of a payment, before their bank or the provider. */
@RecordBuilder
public record Dispute(
        UUID id,
        long version,
        UUID customerId,
        UUID paymentId,
        @Nullable UUID invoiceId,
        @Nullable ProviderName provider,
        @Nullable String providerDisputeId,
        Status status,
        Currency currency,
        Money amount,
        String reason,
        @Nullable LocalDate deadline,
        @Nullable String evidence,
        LocalDate date,
        @Nullable LocalDate closedOn,
        Instant createdAt)
        implements Entity, CustomerOwned, DisputeBuilder.With {

    @Schema(name = "DisputeStatus")
    public enum Status implements Coded {
        OPEN,
        WON,
        /** The money was taken back, which reopens the invoice. */
        LOST,
        /** It was settled by a refund, which is booked as one. */
        REFUNDED,
        WITHDRAWN
    }

    static Dispute open(
            Payment payment, Money amount, String reason, @Nullable LocalDate deadline, LocalDate today, Instant now) {
        return new Dispute(
                Ids.next(),
                1,
                payment.customerId(),
                payment.id(),
                payment.invoiceId(),
                payment.provider(),
                null,
                Status.OPEN,
                payment.currency(),
                amount,
                reason,
                deadline,
                null,
                today,
                null,
                now);
    }

    Dispute requireOpen() {
        if (status != Status.OPEN) {
            throw Problem.conflict("wrong_status", "The dispute is " + status.code() + " already.");
        }
        return this;
    }

    /** An outcome is final: older news, or a repeat, changes nothing. */
    Dispute closed(Status outcome, LocalDate today) {
        return (status != Status.OPEN || outcome == Status.OPEN)
                ? this
                : with().status(outcome).closedOn(today).build();
    }

    DisputeData asEvent(Payment payment) {
        return new DisputeData(
                id,
                customerId,
                version,
                paymentId,
                invoiceId,
                status.code(),
                currency,
                amount,
                reason,
                deadline,
                payment.asEvent());
    }
}
