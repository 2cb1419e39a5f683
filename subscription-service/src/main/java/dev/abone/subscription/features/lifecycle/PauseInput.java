package dev.abone.subscription.features.lifecycle;

import dev.abone.contracts.input.Input;
import dev.abone.values.input.Limits;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

public record PauseInput(
        @NotBlank @Size(max = Limits.LINE) String reason,
        @Nullable LocalDate resumeDate) implements Input {}
