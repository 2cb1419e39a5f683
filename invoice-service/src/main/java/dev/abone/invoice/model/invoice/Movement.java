package dev.abone.invoice.model.invoice;

import dev.abone.invoice.model.ledger.LedgerEntry;
import java.util.List;

/** An invoice after something happened to its money, and the ledger entries that say so. */
public record Movement(Invoice invoice, List<LedgerEntry> entries) {}
