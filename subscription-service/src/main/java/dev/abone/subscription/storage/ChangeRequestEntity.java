package dev.abone.subscription.storage;

import dev.abone.entities.CodeConverter;
import dev.abone.entities.RecordEntity;
import dev.abone.subscription.model.cadence.Cycle;
import dev.abone.subscription.model.selfservice.ChangeRequest;
import dev.abone.subscription.model.selfservice.SelfServiceAction;
import jakarta.persistence.Column;
import jakarta.persistence.Convert;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "change_request")
@SuppressWarnings("NullAway.Init") // Hibernate fills the fields, or set does.
public class ChangeRequestEntity implements RecordEntity<ChangeRequest> {
    @Id
    private UUID id;

    private long version;
    private UUID customerId;
    private UUID subscriptionId;

    @Convert(converter = ActionConverter.class)
    @Column(columnDefinition = "text")
    private SelfServiceAction action;

    @Convert(converter = StatusConverter.class)
    @Column(columnDefinition = "text")
    private ChangeRequest.Status status;

    @Column(columnDefinition = "text")
    private @Nullable String reason;

    private @Nullable UUID planId;

    @Convert(converter = CycleConverter.class)
    @Column(columnDefinition = "text")
    private @Nullable Cycle cycle;

    @Column(columnDefinition = "text")
    private @Nullable String description;

    private @Nullable Integer quantity;
    private @Nullable Integer days;
    private @Nullable LocalDate resumeDate;
    private boolean atPeriodEnd;

    @Column(columnDefinition = "text")
    private @Nullable String decisionReason;

    private @Nullable Instant decidedAt;
    private Instant createdAt;

    @Override
    public ChangeRequest toRecord() {
        return new ChangeRequest(
                id,
                version,
                customerId,
                subscriptionId,
                action,
                status,
                reason,
                planId,
                cycle,
                description,
                quantity,
                days,
                resumeDate,
                atPeriodEnd,
                decisionReason,
                decidedAt,
                createdAt);
    }

    @Override
    public void set(ChangeRequest record) {
        id = record.id();
        version = record.version();
        customerId = record.customerId();
        subscriptionId = record.subscriptionId();
        action = record.action();
        status = record.status();
        reason = record.reason();
        planId = record.planId();
        cycle = record.cycle();
        description = record.description();
        quantity = record.quantity();
        days = record.days();
        resumeDate = record.resumeDate();
        atPeriodEnd = record.atPeriodEnd();
        decisionReason = record.decisionReason();
        decidedAt = record.decidedAt();
        createdAt = record.createdAt();
    }

    public static class ActionConverter extends CodeConverter<SelfServiceAction> {
        public ActionConverter() {
            super(SelfServiceAction.class);
        }
    }

    public static class StatusConverter extends CodeConverter<ChangeRequest.Status> {
        public StatusConverter() {
            super(ChangeRequest.Status.class);
        }
    }

    public static class CycleConverter extends CodeConverter<Cycle> {
        public CycleConverter() {
            super(Cycle.class);
        }
    }
}
