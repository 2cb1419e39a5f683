package dev.abone.payment.storage;

import dev.abone.contracts.event.ClearingData;
import dev.abone.payment.model.payout.Payout;
import dev.abone.runtime.db.Table;
import dev.abone.runtime.db.Tx;
import java.time.LocalDate;
import java.util.List;

/** Stores payouts, and has the ledger follow. */
public final class Payouts {
    public static final Table<Payout> TABLE = Table.of("payout", Payout.class);

    private Payouts() {}

    /** An undoing is booked on the day of what it undoes. */
    public static Payout change(Tx tx, Payout before, Payout changed) {
        before.status().requireMoveTo(changed.status());
        Payout after = tx.change(
                TABLE,
                before,
                changed,
                changed.status() == before.status()
                        ? "payout.updated"
                        : "payout." + changed.status().code());
        LocalDate day = after.receivedOn() == null ? before.receivedOn() : after.receivedOn();
        if (day != null && after.status() != before.status()) {
            List<ClearingData.Outflow> outflows = after.status() == Payout.Status.RECEIVED
                    ? List.of(ClearingData.Outflow.of(ClearingData.Destination.BANK, after.amount()))
                    : List.of();
            tx.publish(ClearingData.CHANGED, new ClearingData(after.id(), after.version(), day, outflows));
        }
        return after;
    }
}
