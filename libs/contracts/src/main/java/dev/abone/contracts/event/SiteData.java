package dev.abone.contracts.event;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A site as it stood when a bill was made. */
public record SiteData(UUID id, String name, @Nullable String accountNo) {}
