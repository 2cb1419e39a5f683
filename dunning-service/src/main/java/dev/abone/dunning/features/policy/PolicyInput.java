package dev.abone.dunning.features.policy;

import static java.util.Objects.requireNonNullElse;

import dev.abone.contracts.input.Input;
import dev.abone.dunning.model.policy.LastStep;
import dev.abone.dunning.model.policy.LateFeeRule;
import dev.abone.dunning.model.policy.Policy;
import dev.abone.dunning.model.policy.Reminder;
import dev.abone.values.input.Limits;
import dev.abone.values.problem.Problem;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "DunningPolicyInput")
public record PolicyInput(
        @Schema(description = "It cannot be changed.")
        @NotNull
        @Pattern(regexp = "[a-z0-9_-]{1,64}", message = "must be 1 to 64 small letters, digits, - and _")
        String code,

        @Min(0) @Max(365) int leadDays,
        @Min(0) @Max(365) int trialLeadDays,

        @Schema(description = "Access waits for the payment. It cannot be changed.")
        boolean prepaid,

        @Size(max = Limits.ITEMS) @Nullable List<@NotNull @Min(0) @Max(Limits.DAYS) Integer> cardAttempts,
        @Size(max = Limits.ITEMS) @Nullable List<@NotNull @Valid Reminder> reminders,
        @Size(max = 10) @Nullable List<@NotNull @Valid LateFeeRule> lateFees,
        @NotNull LastStep lastStep,
        @NotNull @Min(0) @Max(Limits.DAYS) Integer lastStepAfterDays)
        implements Input {

    Policy toPolicy(UUID id, long version) {
        List<Reminder> notices = requireNonNullElse(reminders, List.of());
        List<LateFeeRule> fees = requireNonNullElse(lateFees, List.of());
        if (!notices.stream().allMatch(reminder -> reminder.template().isReminder())) {
            throw Problem.invalid("reminders.template", "must be one of: reminder_upcoming, reminder, reminder_final");
        }
        fees.forEach(LateFeeRule::check);
        if (fees.stream().map(LateFeeRule::code).distinct().count() < fees.size()) {
            throw Problem.invalid("late_fees.code", "must differ from rule to rule");
        }
        List<Integer> attempts = requireNonNullElse(cardAttempts, List.of());
        return new Policy(
                id,
                version,
                code,
                leadDays,
                trialLeadDays,
                prepaid,
                attempts.stream().distinct().sorted().toList(),
                notices,
                fees,
                lastStep,
                lastStepAfterDays);
    }

    Policy applyTo(Policy before) {
        if (!code.equals(before.code()) || prepaid != before.prepaid()) {
            throw Problem.invalid(
                    prepaid == before.prepaid() ? "code" : "prepaid", "cannot be changed: make another policy");
        }
        return toPolicy(before.id(), before.version());
    }
}
