package dev.abone.contracts.reconcile;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The records after one id and through another; or, with {@code ids}, just those. */
public record FactRange(
        @Nullable UUID after,
        @Nullable UUID through,
        @Nullable List<UUID> ids) {}
