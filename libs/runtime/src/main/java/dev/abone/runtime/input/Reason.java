package dev.abone.runtime.input;

import dev.abone.contracts.input.Input;
import dev.abone.values.input.Limits;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;

/** The body of an action that must say why. */
public record Reason(@NotBlank @Size(max = Limits.LINE) String reason) implements Input {}
