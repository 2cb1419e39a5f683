package dev.abone.runtime.input;

import dev.abone.contracts.input.Input;

/** The body of an action that takes none. It may be left out, and a field in it is refused rather than ignored. */
public record NoOptions() implements Input {}
