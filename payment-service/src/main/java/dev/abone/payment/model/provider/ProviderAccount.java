package dev.abone.payment.model.provider;

import static java.util.Objects.requireNonNullElse;

import dev.abone.values.entity.Entity;
import dev.abone.values.money.Money;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The business's account with one provider.
 *
 * @param account what its keys were last seen to belong to
 * @param mostInstalments at a checkout; 1 for none
 * @param reconcileFrom the first day whose transactions and payouts are read; null for none
 */
@RecordBuilder
public record ProviderAccount(
        UUID id,
        long version,
        ProviderName name,
        boolean active,
        boolean isDefault,
        boolean testMode,
        @Nullable String sealedCredentials,
        BigDecimal feePercent,
        Map<String, BigDecimal> fixedFees,
        @Nullable Integer requestsPerMinute,
        @Nullable String account,
        int mostInstalments,
        @Nullable LocalDate reconcileFrom)
        implements Entity, ProviderAccountBuilder.With {

    public int pace() {
        return requireNonNullElse(requestsPerMinute, name.usualPace());
    }

    /** An estimate, for a provider that does not say. */
    public Money feeOn(Money amount) {
        BigDecimal fixed = fixedFees.getOrDefault(amount.currency().getCurrencyCode(), BigDecimal.ZERO);
        return amount.percent(feePercent)
                .plus(new Money(fixed, amount.currency()))
                .min(amount);
    }
}
