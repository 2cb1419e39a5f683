package dev.abone.subscription.features.stats;

import dev.abone.subscription.model.history.RecurringRevenue;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Map;

/**
 * @param unpaidCount periods that started before this month and are still unpaid
 * @param churnRate subscriptions ended this month over those live at its start, as a fraction
 */
public record SubscriptionStats(
        long activeCount,
        long trialingCount,
        long pastDueCount,
        long suspendedCount,
        long pausedCount,
        long cancelledCount,
        long expiredCount,
        long incompleteCount,
        long unpaidCount,
        Map<String, RecurringRevenue> currencies,
        BigDecimal churnRate) {

    public static BigDecimal churn(long ended, long liveAtStart) {
        return BigDecimal.valueOf(liveAtStart == 0 ? 0 : ended)
                .divide(BigDecimal.valueOf(Math.max(1, liveAtStart)), 4, RoundingMode.HALF_UP);
    }
}
