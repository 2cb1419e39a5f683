package dev.abone.subscription.model.subscription;

import dev.abone.contracts.input.Input;
import dev.abone.values.input.Limits;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;

public record Extension(
        @NotNull @Min(1) @Max(Limits.DAYS) Integer days,
        @NotBlank @Size(max = Limits.LINE) String reason) implements Input {}
