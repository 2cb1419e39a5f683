package dev.abone.invoice.document;

import dev.abone.invoice.ledger.LedgerEntry;
import java.util.List;

/** An invoice after something happened to its money, and the ledger entries that say so. */
public record Movement(Invoice invoice, List<LedgerEntry> entries) {}
