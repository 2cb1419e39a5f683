package dev.abone.subscription.model.history;

import dev.abone.subscription.model.cadence.Cycle;
import dev.abone.subscription.model.subscription.Item;
import dev.abone.subscription.model.subscription.Note;
import dev.abone.subscription.model.subscription.Offer;
import dev.abone.subscription.model.subscription.PlanTerms;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.values.entity.Identified;
import dev.abone.values.entity.Ids;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.Currency;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The terms of a subscription from a day on. Rows are only added: each ends where the next begins, so just one is open. */
public record Terms(
        UUID id,
        UUID subscriptionId,
        LocalDate effectiveFrom,
        @Nullable PlanTerms plan,
        Currency currency,
        List<Item> items,
        Cycle cycle,
        @Nullable BigDecimal vatRate,
        String reason,
        String actor,
        Instant createdAt)
        implements Identified {

    public static boolean differ(Subscription one, Subscription other) {
        return !Offer.current(one).equals(Offer.current(other))
                || Objects.compare(
                                one.vatRate(),
                                other.vatRate(),
                                Comparator.nullsFirst(Comparator.<BigDecimal>naturalOrder()))
                        != 0;
    }

    public static Terms of(Subscription s, LocalDate from, Note note, Instant now) {
        return new Terms(
                Ids.next(),
                s.id(),
                from,
                s.plan(),
                s.currency(),
                s.items(),
                s.cycle(),
                s.vatRate(),
                note.reason(),
                note.actor(),
                now);
    }
}
