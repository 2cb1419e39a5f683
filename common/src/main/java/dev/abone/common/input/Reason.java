package dev.abone.common.input;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;

/** The body of an action that must say why. */
public record Reason(@NotBlank @Size(max = Limits.LINE) String reason) implements Input {}
