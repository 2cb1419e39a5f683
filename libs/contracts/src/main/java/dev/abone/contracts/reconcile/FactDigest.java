package dev.abone.contracts.reconcile;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** @param last null where the range has no more records than were summed up */
public record FactDigest(String hash, @Nullable UUID last) {}
