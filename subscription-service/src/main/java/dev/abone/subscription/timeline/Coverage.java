package dev.abone.subscription.timeline;

import static java.util.Objects.requireNonNull;

import dev.abone.common.money.Money;
import dev.abone.common.time.Period;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What has been charged for some days of a period, and not credited since. Credits are taken from here, so they can
 * never come to more than was billed.
 *
 * @param addOnId null for the subscription's own items
 * @param invoiceId null for a line that was left to a later invoice
 */
@RecordBuilder
public record Coverage(
        String description,
        @Nullable UUID addOnId,
        Period days,
        Money amount,
        @Nullable UUID invoiceId) implements CoverageBuilder.With {

    public static Coverage of(PendingLine charge, @Nullable UUID invoiceId) {
        return new Coverage(
                charge.line().description(),
                charge.addOnId(),
                requireNonNull(charge.line().period()),
                charge.line().amount(),
                invoiceId);
    }
}
