package dev.abone.contracts.reconcile;

import dev.abone.values.entity.Identified;
import java.util.UUID;

/** What a service's tables say of one record, in words. */
public record Fact(UUID id, String fact) implements Identified {}
