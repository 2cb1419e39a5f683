package dev.abone.contracts.event;

import java.math.BigDecimal;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Some of the days that a charge was for. They are counted from 1, as a period may have moved since it was billed.
 *
 * @param invoiceId of the bill that held the charge; null where it was paid before Abone, at {@code vatRate}
 * @param charge its place among that bill's charges, from 1
 */
public record BilledDays(
        @Nullable UUID invoiceId,
        int charge,
        int firstDay,
        int lastDay,
        int ofDays,
        @Nullable BigDecimal vatRate) {
    public int count() {
        return lastDay - firstDay + 1;
    }
}
