package dev.abone.subscription.stats;

import dev.abone.common.money.Money;
import dev.abone.common.value.Coded;
import dev.abone.common.value.Identified;
import dev.abone.common.value.Ids;
import dev.abone.subscription.contract.Access;
import dev.abone.subscription.contract.Subscription;
import dev.abone.subscription.contract.SubscriptionStatus;
import java.time.LocalDate;
import java.util.Currency;
import java.util.Optional;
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

    /** Losing access is churn, and gaining it is new. A pause is a contraction to nothing, and resuming an expansion. */
    public static Optional<MrrChange> between(@Nullable Subscription before, Subscription after, LocalDate date) {
        Money difference = before == null
                ? RecurringRevenue.worth(after)
                : RecurringRevenue.worth(after).minus(RecurringRevenue.worth(before));
        if (difference.isZero()) {
            return Optional.empty();
        }
        boolean wasCustomer =
                before != null && (before.status().isRunning() || before.status() == SubscriptionStatus.PAUSED);
        Kind gain = wasCustomer ? Kind.EXPANSION : Kind.NEW;
        Kind loss = after.status().access() == Access.NONE ? Kind.CHURN : Kind.CONTRACTION;
        return Optional.of(new MrrChange(
                Ids.next(), after.id(), date, difference.isPositive() ? gain : loss, after.currency(), difference));
    }
}
