package dev.abone.subscription.features.changerequest;

import dev.abone.contracts.input.Input;
import dev.abone.subscription.model.cadence.Cycle;
import dev.abone.subscription.model.selfservice.ChangeRequest;
import dev.abone.subscription.model.selfservice.SelfServiceAction;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.subscription.rules.timeline.Refusals;
import dev.abone.values.entity.Ids;
import dev.abone.values.input.Limits;
import dev.abone.values.problem.Problem;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record NewChangeRequest(
        @NotNull UUID subscriptionId,
        @NotNull SelfServiceAction action,
        @Size(max = Limits.LINE) @Nullable String reason,
        @Schema(description = "For plan_change.") @Nullable UUID planId,
        @Schema(description = "For plan_change.") @Nullable Cycle cycle,

        @Schema(description = "For add_on.") @Size(min = 1, max = Limits.LINE) @Nullable
        String description,

        @Schema(description = "For add_on.") @Min(1) @Max(1_000_000) @Nullable
        Integer quantity,

        @Schema(description = "For extension.") @Min(1) @Max(Limits.DAYS) @Nullable
        Integer days,

        @Schema(description = "For pause.") @Nullable LocalDate resumeDate,
        @Schema(description = "For cancel.") boolean atPeriodEnd)
        implements Input {

    ChangeRequest toRequest(Subscription subscription, Instant now) {
        if (subscription.status().isFinal()) {
            throw Refusals.wrongStatus(subscription, "changed");
        }
        belongs("plan_id", planId, SelfServiceAction.PLAN_CHANGE, cycle == null);
        belongs("cycle", cycle, SelfServiceAction.PLAN_CHANGE, false);
        belongs("description", description, SelfServiceAction.ADD_ON, true);
        belongs("quantity", quantity, SelfServiceAction.ADD_ON, false);
        belongs("days", days, SelfServiceAction.EXTENSION, true);
        belongs("resume_date", resumeDate, SelfServiceAction.PAUSE, false);
        belongs("at_period_end", atPeriodEnd ? true : null, SelfServiceAction.CANCEL, false);
        return new ChangeRequest(
                Ids.next(),
                1,
                subscription.customerId(),
                subscriptionId,
                action,
                ChangeRequest.Status.PENDING,
                reason,
                planId,
                cycle,
                description,
                quantity,
                days,
                resumeDate,
                atPeriodEnd,
                null,
                null,
                now);
    }

    private void belongs(String field, @Nullable Object value, SelfServiceAction owner, boolean required) {
        if (value != null && action != owner) {
            throw Problem.invalid(field, "goes only with the action " + owner.code());
        }
        if (value == null && action == owner && required) {
            throw Problem.invalid(field, "is required for the action " + owner.code());
        }
    }
}
