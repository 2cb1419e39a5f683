package dev.abone.subscription.model.subscription;

import dev.abone.subscription.model.cadence.Cycle;
import dev.abone.values.code.Coded;
import dev.abone.values.money.Money;
import dev.abone.values.time.Dates;
import dev.abone.values.time.Period;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * Something extra, priced for this customer, per cycle.
 *
 * @param limit the plan's limit that it raises, by {@code limit_increase}
 * @param effectiveTo its last day
 * @param billed whether any invoice has had a line for it
 */
@RecordBuilder
public record AddOn(
        UUID id,
        String description,
        Money unitPrice,
        BigDecimal quantity,
        @Nullable String limit,
        long limitIncrease,
        LocalDate effectiveFrom,
        @Nullable LocalDate effectiveTo,
        Status status,
        boolean billed)
        implements AddOnBuilder.With {

    @Schema(name = "AddOnStatus")
    public enum Status implements Coded {
        SCHEDULED,
        ACTIVE,
        ENDED
    }

    public Item item() {
        return new Item(description, unitPrice, quantity);
    }

    /** The line for those of the covered days that it is in effect on. */
    public Optional<PendingLine> chargeFor(Period covered, Period whole) {
        LocalDate last = effectiveTo == null ? covered.end() : Dates.earlier(effectiveTo, covered.end());
        return covered.from(effectiveFrom)
                .filter(days -> !last.isBefore(days.start()))
                .map(days -> new PendingLine(item().lineFor(new Period(days.start(), last), whole), id));
    }

    public boolean isInEffectThroughout(Period days) {
        return !effectiveFrom.isAfter(days.start()) && (effectiveTo == null || !effectiveTo.isBefore(days.end()));
    }

    /** Also once it has ended, as its last days may not be billed yet. */
    public AddOn inCycle(Cycle from, Cycle to) {
        return withUnitPrice(unitPrice.fraction(to.months(), from.months()));
    }

    public AddOn asOf(LocalDate today) {
        if (effectiveTo != null && effectiveTo.isBefore(today)) {
            return withStatus(Status.ENDED);
        }
        return withStatus(effectiveFrom.isAfter(today) ? Status.SCHEDULED : Status.ACTIVE);
    }

    /** The next day on which its status changes. */
    public Optional<LocalDate> nextChange() {
        return switch (status) {
            case SCHEDULED -> Optional.of(effectiveFrom);
            case ACTIVE -> Optional.ofNullable(effectiveTo).map(last -> last.plusDays(1));
            case ENDED -> Optional.empty();
        };
    }
}
