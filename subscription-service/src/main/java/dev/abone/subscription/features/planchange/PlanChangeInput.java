package dev.abone.subscription.features.planchange;

import dev.abone.contracts.input.Input;
import dev.abone.subscription.model.cadence.Cycle;
import dev.abone.subscription.model.subscription.PlanChangeMode;
import dev.abone.values.input.Limits;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record PlanChangeInput(
        @Schema(description = "The current plan by default, for a change of cycle alone.") @Nullable
        UUID planId,

        @Schema(description = "The current cycle by default.") @Nullable
        Cycle cycle,

        @Schema(description = "Staff only; prorate by default. A customer's is chosen for them.") @Nullable
        PlanChangeMode mode,

        @Schema(description = "Staff only. Schedules the change.") @Nullable
        LocalDate effectiveDate,

        @Size(max = Limits.LINE) @Nullable String reason)
        implements Input {}
