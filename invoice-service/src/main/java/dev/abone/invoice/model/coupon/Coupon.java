package dev.abone.invoice.model.coupon;

import dev.abone.invoice.model.pricing.Charge;
import dev.abone.invoice.model.pricing.Discount;
import dev.abone.values.code.Coded;
import dev.abone.values.entity.Entity;
import dev.abone.values.money.Money;
import dev.abone.values.problem.Problem;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** {@code uses} counts invoices made by hand and subscriptions, not a subscription's every invoice. */
@RecordBuilder
public record Coupon(
        UUID id,
        long version,
        String code,
        @Nullable String name,
        @Nullable BigDecimal percentOff,
        @Nullable Currency currency,
        @Nullable Money amountOff,
        @Nullable Money minimumAmount,
        @Nullable LocalDate validFrom,
        @Nullable LocalDate validUntil,
        @Nullable Integer maxUses,
        @Nullable Integer maxUsesPerCustomer,
        List<UUID> planIds,
        List<String> categories,
        Lasts duration,
        @Nullable Integer durationMonths,
        boolean active,
        int uses,
        Instant createdAt)
        implements Entity, CouponBuilder.With {

    /** How many of a subscription's invoices it reaches. */
    @Schema(name = "CouponDuration")
    public enum Lasts implements Coded {
        ONCE,
        MONTHS,
        FOREVER
    }

    /** What a coupon is to be used on. */
    public record Purchase(
            Currency currency,
            List<Charge> charges,
            @Nullable UUID planId) {
        public static Purchase of(Money amount, String category, @Nullable UUID planId) {
            return new Purchase(
                    amount.currency(),
                    List.of(new Charge(
                            category,
                            BigDecimal.ONE,
                            amount,
                            amount,
                            Money.zero(amount.currency()),
                            true,
                            null,
                            category,
                            null)),
                    planId);
        }
    }

    public Discount discount() {
        return new Discount(percentOff, amountOff, categories);
    }

    boolean isFor(@Nullable UUID planId) {
        return planIds.isEmpty() || (planId != null && planIds.contains(planId));
    }

    /** Refuses with the cause, or gives the discount. */
    public Discount check(Purchase purchase, long usesByCustomer, LocalDate today) {
        refuseIf(!active, "coupon_inactive", "is switched off");
        refuseIf(
                validFrom != null && today.isBefore(validFrom),
                "coupon_not_started",
                "is not valid before " + validFrom);
        refuseIf(validUntil != null && today.isAfter(validUntil), "coupon_expired", "expired on " + validUntil);
        refuseIf(maxUses != null && uses >= maxUses, "coupon_exhausted", "has been used as often as it may");
        refuseIf(
                maxUsesPerCustomer != null && usesByCustomer >= maxUsesPerCustomer,
                "coupon_exhausted",
                "has been used as often as one customer may");
        refuseIf(
                currency != null && !currency.equals(purchase.currency()),
                "currency_mismatch",
                "is in another currency: " + currency + ", not " + purchase.currency());
        refuseIf(!isFor(purchase.planId()), "coupon_not_applicable", "is only for other plans");
        refuseIf(
                !categories.isEmpty() && purchase.charges().stream().noneMatch(discount()::covers),
                "coupon_not_applicable",
                "is only for the categories " + String.join(", ", categories));
        Money amount = Money.sum(purchase.currency(), purchase.charges(), Charge::afterOwnDiscount);
        refuseIf(
                minimumAmount != null && amount.compareTo(minimumAmount) < 0,
                "coupon_minimum_not_met",
                "needs an amount of at least " + minimumAmount);
        return discount();
    }

    private static void refuseIf(boolean wrong, String problemCode, String why) {
        if (wrong) {
            throw Problem.invalid("coupon_code", why).coded(problemCode);
        }
    }
}
