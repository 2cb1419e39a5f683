package dev.abone.subscription.model.history;

import static java.util.Objects.requireNonNull;

import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.values.code.Coded;
import dev.abone.values.entity.Identified;
import dev.abone.values.entity.Ids;
import dev.abone.values.money.Money;
import java.time.LocalDate;
import java.util.Currency;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What one change of one subscription did to MRR. {@code amount} is over {@link RecurringRevenue#COMMON_MONTHS}, and so exact. */
public record MrrChange(UUID id, UUID subscriptionId, LocalDate date, Kind kind, Currency currency, Money amount)
        implements Identified {

    public enum Kind implements Coded {
        NEW,
        EXPANSION,
        CONTRACTION,
        CHURN
    }

    /**
     * Only a subscription that ends is churn, so that this agrees with the churn rate. A pause or a suspension is a contraction to
     * nothing. If it ends from there, the contraction is taken back as an expansion, and its worth is churned.
     */
    public static List<MrrChange> between(@Nullable Subscription before, Subscription after, LocalDate date) {
        Money was = before == null ? Money.zero(after.currency()) : RecurringRevenue.worth(before);
        Money difference = RecurringRevenue.worth(after).minus(was);
        boolean dormant = before != null && before.started() && (before.pause() != null || before.suspension() != null);
        boolean ends = after.status().isFinal() && !after.isDeleted();
        Map<Kind, Money> moved = new EnumMap<>(Kind.class);
        if (dormant && ends) {
            Money worth = RecurringRevenue.worthWhenRunning(requireNonNull(before));
            moved.put(Kind.EXPANSION, worth);
            moved.put(Kind.CHURN, worth.negate());
        } else if (difference.isPositive()) {
            moved.put(
                    dormant
                                    || (before != null
                                            && before.started()
                                            && before.status().isRunning())
                            ? Kind.EXPANSION
                            : Kind.NEW,
                    difference);
        } else {
            moved.put(ends ? Kind.CHURN : Kind.CONTRACTION, difference);
        }
        return moved.entrySet().stream()
                .filter(entry -> !entry.getValue().isZero())
                .map(entry ->
                        new MrrChange(Ids.next(), after.id(), date, entry.getKey(), after.currency(), entry.getValue()))
                .toList();
    }
}
