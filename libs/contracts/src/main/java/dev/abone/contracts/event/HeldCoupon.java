package dev.abone.contracts.event;

import dev.abone.values.money.Money;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The coupon that a subscription holds, under the id and version of its use.
 *
 * @param lasting whether it reaches more than one invoice
 * @param until the first day whose period it no longer reaches, once that is known
 */
public record HeldCoupon(
        UUID id,
        UUID customerId,
        long version,
        UUID subscriptionId,
        String code,
        @Nullable Currency currency,
        @Nullable BigDecimal percentOff,
        @Nullable Money amountOff,
        List<UUID> planIds,
        List<String> categories,
        boolean lasting,
        @Nullable LocalDate until)
        implements EventData.OfCustomer {

    public static final EventType<HeldCoupon> CHANGED =
            new EventType<>(Topic.TO_SUBSCRIPTION, "coupon_use.changed", HeldCoupon.class);
}
