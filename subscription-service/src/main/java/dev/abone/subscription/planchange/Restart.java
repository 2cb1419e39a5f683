package dev.abone.subscription.planchange;

import dev.abone.subscription.contract.Note;
import dev.abone.subscription.plan.Offer;
import dev.abone.subscription.timeline.PendingLine;
import java.util.List;
import java.util.UUID;

/** Terms that begin, with a new period, when their invoice is paid. */
public record Restart(UUID invoiceId, Offer offer, List<PendingLine> charges, Note note) {}
