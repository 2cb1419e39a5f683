package dev.abone.subscription.model.billing;

import dev.abone.subscription.model.cadence.Slot;
import dev.abone.subscription.model.subscription.Amounts;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.values.code.Coded;
import dev.abone.values.entity.Entity;
import dev.abone.values.time.Dates;
import dev.abone.values.time.Period;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A period that has been dealt with. Those after it are not stored; they follow from the subscription's cadence.
 *
 * @param imported whether the spreadsheet made it so
 * @param paidBefore what was paid before Abone, in place of an invoice
 */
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
        @Nullable UUID invoiceId,
        Currency currency,
        List<Coverage> coverage,
        boolean imported,
        @Nullable Amounts paidBefore)
        implements Entity, PeriodRecordBuilder.With {

    public enum State implements Coded {
        BILLED,
        SKIPPED,
        /** Billed ahead, then called off. It is billed afresh if it does come after all. */
        WITHDRAWN,
        /** Cut short on its first day by a new period, so no day of it is left. */
        REPLACED
    }

    /** A period has the same id before and after it is stored: the subscription's, with the number mixed into its random bits. */
    public static UUID idOf(UUID subscriptionId, int number) {
        long mixed = (number * 0x9E3779B97F4A7C15L) >>> 2;
        return new UUID(subscriptionId.getMostSignificantBits(), subscriptionId.getLeastSignificantBits() ^ mixed);
    }

    public static PeriodRecord of(
            Subscription subscription, Slot slot, State state, @Nullable UUID invoiceId, List<Coverage> coverage) {
        return new PeriodRecord(
                idOf(subscription.id(), slot.number()),
                1,
                subscription.id(),
                slot.number(),
                slot.period().start(),
                slot.period().end(),
                slot.dueDate(),
                state,
                invoiceId,
                subscription.currency(),
                coverage,
                false,
                null);
    }

    /** Cut short by a new period. */
    public PeriodRecord endedBefore(LocalDate day) {
        return start.isBefore(day) ? withEnd(day.minusDays(1)) : withState(State.REPLACED);
    }

    /** The days that its items were charged for. It may have begun with days without service, and may end with free ones. */
    public Period chargedDays() {
        return coverage.stream()
                .filter(covered -> covered.addOnId() == null)
                .map(Coverage::days)
                .reduce((one, other) ->
                        new Period(Dates.earlier(one.start(), other.start()), Dates.later(one.end(), other.end())))
                .orElse(period());
    }

    public Period period() {
        return new Period(start, end);
    }
}
