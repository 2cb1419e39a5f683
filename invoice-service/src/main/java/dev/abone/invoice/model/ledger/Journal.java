package dev.abone.invoice.model.ledger;

import dev.abone.values.entity.Ids;
import dev.abone.values.money.Money;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Gathers the entries of one cause. */
public final class Journal {
    private final List<LedgerEntry> entries = new ArrayList<>();
    private final LocalDate date;
    private final UUID causeId;
    private final UUID customerId;
    private final @Nullable UUID invoiceId;

    public Journal(LocalDate date, UUID causeId, UUID customerId, @Nullable UUID invoiceId) {
        this.date = date;
        this.causeId = causeId;
        this.customerId = customerId;
        this.invoiceId = invoiceId;
    }

    /** Zero makes no entry, and a negative amount moves the other way. */
    public Journal move(LedgerEntry.Reason reason, Account debit, Account credit, Money amount) {
        if (amount.signum() < 0) {
            return move(reason, credit, debit, amount.negate());
        }
        if (amount.isPositive()) {
            entries.add(new LedgerEntry(
                    Ids.next(),
                    date,
                    reason,
                    causeId,
                    customerId,
                    invoiceId,
                    debit,
                    credit,
                    amount.currency(),
                    amount));
        }
        return this;
    }

    public List<LedgerEntry> entries() {
        return List.copyOf(entries);
    }
}
