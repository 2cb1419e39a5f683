package dev.abone.subscription.model.selfservice;

import static java.util.Objects.requireNonNullElse;

import dev.abone.contracts.event.ChangeRequestData;
import dev.abone.subscription.model.cadence.Cycle;
import dev.abone.values.code.Lifecycle;
import dev.abone.values.entity.CustomerOwned;
import dev.abone.values.entity.Entity;
import dev.abone.values.problem.Problem;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** What a customer has asked for, and what staff decided. */
@RecordBuilder
public record ChangeRequest(
        UUID id,
        long version,
        UUID customerId,
        UUID subscriptionId,
        SelfServiceAction action,
        Status status,
        @Nullable String reason,
        @Nullable UUID planId,
        @Nullable Cycle cycle,
        @Nullable String description,
        @Nullable Integer quantity,
        @Nullable Integer days,
        @Nullable LocalDate resumeDate,
        boolean atPeriodEnd,
        @Nullable String decisionReason,
        @Nullable Instant decidedAt,
        Instant createdAt)
        implements Entity, CustomerOwned, ChangeRequestBuilder.With {

    @Schema(name = "ChangeRequestStatus")
    public enum Status implements Lifecycle<Status> {
        PENDING,
        APPROVED,
        REJECTED,
        WITHDRAWN;

        @Override
        public boolean mayBecome(Status next) {
            return this == PENDING && next != PENDING;
        }
    }

    public ChangeRequest decided(Status outcome, @Nullable String why, Instant now) {
        if (!status.mayBecome(outcome)) {
            throw Problem.conflict("wrong_status", "The request is " + status.code() + " already.");
        }
        return with().status(outcome).decisionReason(why).decidedAt(now).build();
    }

    public String reasonOrDefault() {
        return requireNonNullElse(reason, "The customer asked for it");
    }

    public ChangeRequestData asEvent() {
        return new ChangeRequestData(
                id, customerId, version, subscriptionId, action.code(), status.code(), reason, decisionReason);
    }
}
