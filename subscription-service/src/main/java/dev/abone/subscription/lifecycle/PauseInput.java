package dev.abone.subscription.lifecycle;

import dev.abone.common.input.Input;
import dev.abone.common.input.Limits;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

public record PauseInput(
        @NotBlank @Size(max = Limits.LINE) String reason,
        @Nullable LocalDate resumeDate) implements Input {}
