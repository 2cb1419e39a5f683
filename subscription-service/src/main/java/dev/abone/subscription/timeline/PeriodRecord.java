package dev.abone.subscription.timeline;

import dev.abone.common.time.Period;
import dev.abone.common.value.Coded;
import dev.abone.common.value.Entity;
import dev.abone.subscription.cadence.Slot;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A period that has been dealt with. Those after it are not stored; they follow from the subscription's cadence. */
@RecordBuilder
public record PeriodRecord(
        UUID id,
        long version,
        UUID subscriptionId,
        int number,
        LocalDate start,
        LocalDate end,
        LocalDate dueDate,
        State state,
        @Nullable UUID invoiceId)
        implements Entity, PeriodRecordBuilder.With {

    public enum State implements Coded {
        BILLED,
        SKIPPED,
        /** Billed ahead, then called off. It is billed afresh if it does come after all. */
        WITHDRAWN
    }

    /** A period has the same id before and after it is stored: the subscription's, with the number mixed into its random bits. */
    public static UUID idOf(UUID subscriptionId, int number) {
        long mixed = (number * 0x9E3779B97F4A7C15L) >>> 2;
        return new UUID(subscriptionId.getMostSignificantBits(), subscriptionId.getLeastSignificantBits() ^ mixed);
    }

    static PeriodRecord of(UUID subscriptionId, Slot slot, State state, @Nullable UUID invoiceId) {
        return new PeriodRecord(
                idOf(subscriptionId, slot.number()),
                1,
                subscriptionId,
                slot.number(),
                slot.period().start(),
                slot.period().end(),
                slot.dueDate(),
                state,
                invoiceId);
    }

    public Period period() {
        return new Period(start, end);
    }
}
