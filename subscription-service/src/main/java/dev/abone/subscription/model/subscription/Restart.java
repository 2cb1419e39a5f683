package dev.abone.subscription.model.subscription;

import java.util.List;
import java.util.UUID;

/** Terms that begin, with a new period, when their invoice is paid. */
public record Restart(UUID invoiceId, Offer offer, List<PendingLine> charges, Note note) {}
