package dev.abone.invoice.model.ledger;

import java.util.List;
import java.util.UUID;

/**
 * A provider's new word on a dispute, a fee or a payout, with the entries that stand for it so far.
 *
 * @param causeId for this revision's entries. The first has the subject's own id
 */
public record Revision(UUID causeId, List<LedgerEntry> booked) {}
