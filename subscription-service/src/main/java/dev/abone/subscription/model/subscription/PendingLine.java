package dev.abone.subscription.model.subscription;

import dev.abone.contracts.event.BillData;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A charge, a credit or free days that wait for the next invoice.
 *
 * @param periodNumber of a charge, the billed period that it is for; of free days, the first period that they may be used on
 */
public record PendingLine(
        BillData.Line line,
        @Nullable UUID addOnId,
        @Nullable Integer periodNumber) {

    public PendingLine(BillData.Line line, @Nullable UUID addOnId) {
        this(line, addOnId, null);
    }

    public PendingLine withLine(BillData.Line changed) {
        return new PendingLine(changed, addOnId, periodNumber);
    }

    public boolean isCharge() {
        return line.isCharge();
    }

    public boolean isFreeDays() {
        return line.freeDays() != null;
    }

    public boolean isCreditNote() {
        return !isCharge() && !isFreeDays();
    }

    /** Of a credit. No invoice would pay for its days again if its own were cancelled. */
    public boolean namesNoInvoice() {
        return line.givesBack() == null || line.givesBack().invoiceId() == null;
    }

    public BillData.Line categorised() {
        return line.in(addOnId == null ? BillData.Line.SUBSCRIPTION : BillData.Line.ADD_ON);
    }
}
