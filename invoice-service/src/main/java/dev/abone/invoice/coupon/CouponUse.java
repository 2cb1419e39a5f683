package dev.abone.invoice.coupon;

import static java.util.Objects.requireNonNull;

import dev.abone.common.event.BillData;
import dev.abone.common.value.Entity;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A coupon taken up on one invoice or one subscription. It keeps the coupon as it was, so a later edit or expiry does not
 * take it away.
 *
 * @param invoiceId for a subscription, the first invoice that it reached
 * @param since the start of that invoice's period
 */
@RecordBuilder
public record CouponUse(
        UUID id,
        long version,
        UUID couponId,
        UUID customerId,
        @Nullable UUID subscriptionId,
        @Nullable UUID invoiceId,
        @Nullable LocalDate since,
        LocalDate date,
        boolean replaced,
        Coupon coupon)
        implements Entity, CouponUseBuilder.With {

    /** Whether it reaches a subscription's bill. Only a period's own invoice is discounted. */
    public boolean reaches(BillData bill) {
        if (bill.period() == null
                || !coupon.isFor(bill.terms() == null ? null : bill.terms().planId())) {
            return false;
        }
        return switch (coupon.duration()) {
            case ONCE -> invoiceId == null;
            case MONTHS ->
                since == null
                        || bill.period().start().isBefore(since.plusMonths(requireNonNull(coupon.durationMonths())));
            case FOREVER -> true;
        };
    }

    public CouponUse after(BillData bill) {
        return invoiceId != null
                ? this
                : with().invoiceId(bill.invoiceId())
                        .since(requireNonNull(bill.period()).start())
                        .build();
    }
}
