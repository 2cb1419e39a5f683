package dev.abone.payment.model.settlement;

import dev.abone.payment.model.provider.ProviderAccount;
import dev.abone.payment.model.provider.ProviderName;
import dev.abone.payment.model.report.Listing;
import dev.abone.values.entity.Identified;
import dev.abone.values.time.Dates;
import dev.abone.values.time.Period;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * How far a provider's reports have been read. A round reads each day from where the last one ended to today, and its id is the provider's.
 *
 * @param firstDay the provider's {@code reconcile_from}
 * @param readThrough the last day of the last whole round
 * @param failure why the last try failed
 */
@RecordBuilder
public record ProviderReading(
        UUID id,
        ProviderName provider,
        LocalDate firstDay,
        LocalDate nextDay,
        @Nullable String nextPage,
        @Nullable LocalDate readThrough,
        @Nullable Instant readAt,
        @Nullable String failure,
        boolean underWay,
        Instant nextTryAt)
        implements Identified, ProviderReadingBuilder.With {

    /** A provider can list something this many days late, so each day is read again for so long. */
    public static final int DAYS_LATE = 2;

    /** The most days that payouts are asked for at once. */
    private static final int PAYOUT_DAYS = 31;

    public static ProviderReading from(ProviderAccount account, LocalDate firstDay, Instant now) {
        return new ProviderReading(account.id(), account.name(), firstDay, firstDay, null, null, null, null, true, now);
    }

    /** After a round on that day, the next starts some days back. */
    public ProviderReading finished(LocalDate today, Instant now) {
        return with().nextDay(Dates.later(firstDay, today.minusDays(DAYS_LATE)))
                .nextPage(null)
                .readThrough(today)
                .readAt(now)
                .underWay(false)
                .build();
    }

    public ProviderReading after(Listing page) {
        return with().nextDay(page.next() == null ? nextDay.plusDays(1) : nextDay)
                .nextPage(page.next())
                .build();
    }

    /** The days that this round reads for the last time. What the provider has not listed of them by now, it lacks. */
    public Optional<Period> closing(LocalDate today) {
        LocalDate first = readThrough == null ? firstDay : Dates.later(firstDay, readThrough.minusDays(DAYS_LATE));
        LocalDate last = today.minusDays(DAYS_LATE + 1L);
        return last.isBefore(first) ? Optional.empty() : Optional.of(new Period(first, last));
    }

    /** A payout can fail long after it was listed, so each round ends with the last month's. */
    public Period recentPayoutDays(LocalDate today) {
        return new Period(Dates.earlier(today, Dates.later(firstDay, today.minusDays(PAYOUT_DAYS - 1L))), today);
    }
}
