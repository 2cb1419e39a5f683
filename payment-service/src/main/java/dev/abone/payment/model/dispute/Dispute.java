package dev.abone.payment.model.dispute;

import static java.util.Objects.requireNonNullElse;

import dev.abone.contracts.event.DisputeData;
import dev.abone.payment.model.payment.Payment;
import dev.abone.payment.model.provider.ProviderName;
import dev.abone.values.code.Lifecycle;
import dev.abone.values.entity.CustomerOwned;
import dev.abone.values.entity.Entity;
import dev.abone.values.entity.Ids;
import dev.abone.values.money.Money;
import dev.abone.values.problem.Problem;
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

        @Schema(description = "What a lost one has cost, without fees. It can differ from the amount.") @Nullable
        Money amountLost,

        String reason,
        @Nullable LocalDate deadline,
        @Nullable String evidence,
        LocalDate date,
        @Nullable LocalDate closedOn,
        Instant createdAt)
        implements Entity, CustomerOwned, DisputeBuilder.With {

    @Schema(name = "DisputeStatus")
    public enum Status implements Lifecycle<Status> {
        OPEN,
        WON,
        /** The money was taken back, which reopens the invoice. */
        LOST,
        /** It was settled by a refund, which is booked as one. */
        REFUNDED,
        WITHDRAWN;

        @Override
        public boolean mayBecome(Status next) {
            return next != OPEN;
        }
    }

    /** The reason of one that stands for a provider's reversal which no case accounts for. */
    public static final String REVERSAL = "reversal";

    public static Dispute open(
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
                null,
                reason,
                deadline,
                null,
                today,
                null,
                now);
    }

    public Dispute requireOpen() {
        if (status != Status.OPEN) {
            throw Problem.conflict("wrong_status", "The dispute is " + status.code() + " already.");
        }
        return this;
    }

    /** A later outcome replaces an earlier one, as after a late win. An appeal that is still open does not. */
    public Dispute decided(Status outcome, Money cost, LocalDate today) {
        return outcome == Status.OPEN
                ? this
                : with().status(outcome)
                        .amountLost(outcome == Status.LOST ? cost : null)
                        .closedOn(outcome == status ? closedOn : today)
                        .build();
    }

    public boolean standsForAReversal() {
        return providerDisputeId == null && provider != null && reason.equals(REVERSAL);
    }

    /** As it was, or would have been, before its outcome. */
    public Dispute undecided() {
        return with().status(Status.OPEN).amountLost(null).closedOn(null).build();
    }

    public Money cost() {
        return status == Status.LOST ? requireNonNullElse(amountLost, amount) : Money.zero(currency);
    }

    public DisputeData asEvent(Payment payment) {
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
                payment.asEvent(),
                cost());
    }
}
