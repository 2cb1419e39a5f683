package dev.abone.payment.model.payout;

import dev.abone.payment.model.provider.ProviderName;
import dev.abone.values.code.Lifecycle;
import dev.abone.values.entity.Entity;
import dev.abone.values.entity.Ids;
import dev.abone.values.money.Money;
import dev.abone.values.time.Period;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.LocalDate;
import java.util.Currency;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * Money that a provider sends to the business's bank account. It is booked when its bank line is found.
 *
 * @param providerPayoutId null for one that staff recorded from a bank line, until the provider lists it
 * @param date when the provider expects it at the bank
 * @param undone staff have undone its match, so it is not matched unasked again
 */
@RecordBuilder
public record Payout(
        UUID id,
        long version,
        ProviderName provider,
        @Nullable String providerPayoutId,
        Status status,
        LocalDate date,
        Currency currency,
        Money amount,
        @Nullable UUID bankLineId,
        @Nullable LocalDate receivedOn,
        boolean undone)
        implements Entity, PayoutBuilder.With {

    /** A bank can book it the evening before, and a holiday can hold it up for nine days. */
    public static final int DAYS_EARLY = 1;

    public static final int DAYS_LATE = 10;

    @Schema(name = "PayoutStatus")
    public enum Status implements Lifecycle<Status> {
        EXPECTED,
        RECEIVED,
        FAILED;

        @Override
        public boolean mayBecome(Status next) {
            return this != FAILED;
        }
    }

    public static Payout expected(
            ProviderName provider, @Nullable String providerPayoutId, LocalDate date, Money amount) {
        return new Payout(
                Ids.next(),
                1,
                provider,
                providerPayoutId,
                Status.EXPECTED,
                date,
                amount.currency(),
                amount,
                null,
                null,
                false);
    }

    public boolean fits(Money arrived, LocalDate day) {
        return amount.equals(arrived) && new Period(date.minusDays(DAYS_EARLY), date.plusDays(DAYS_LATE)).contains(day);
    }

    public Payout received(UUID lineId, LocalDate day) {
        return with().status(Status.RECEIVED).bankLineId(lineId).receivedOn(day).build();
    }

    public Payout withoutItsLine(Status now) {
        return with().status(now).bankLineId(null).receivedOn(null).build();
    }
}
