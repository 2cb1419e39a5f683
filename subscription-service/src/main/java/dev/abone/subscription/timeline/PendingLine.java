package dev.abone.subscription.timeline;

import dev.abone.common.event.BillData;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A charge or a credit that waits for the next invoice. */
public record PendingLine(BillData.Line line, @Nullable UUID addOnId) {
    BillData.Line categorised() {
        return line.in(addOnId == null ? BillData.Line.SUBSCRIPTION : BillData.Line.ADD_ON);
    }
}
