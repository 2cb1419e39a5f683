package dev.abone.subscription.features.changerequest;

import dev.abone.contracts.input.Input;
import dev.abone.subscription.model.subscription.PlanChangeMode;
import dev.abone.values.input.Limits;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** What staff add to a request in approving it. */
public record Approval(
        @Size(max = Limits.LINE) @Nullable String reason,

        @Schema(description = "For add_on: its price per cycle.") @PositiveOrZero @Nullable
        BigDecimal unitPrice,

        @Schema(description = "For add_on: the limit that it raises.") @Size(min = 1, max = Limits.CODE) @Nullable
        String limit,

        @Schema(description = "For plan_change. As a customer's own, by default.") @Nullable
        PlanChangeMode mode,

        @Schema(description = "For add_on and plan_change.") @Nullable
        LocalDate effectiveDate)
        implements Input {}
