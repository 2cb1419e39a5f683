package dev.abone.contracts.peer;

import dev.abone.contracts.auth.Caller;
import dev.abone.contracts.event.HeldCoupon;
import dev.abone.contracts.event.TaxFactors;
import dev.abone.values.money.Money;
import java.math.BigDecimal;
import java.util.Currency;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** What the invoice service says of a subscription: how it will be taxed, and the coupon that it has taken up. */
public record InvoicingTerms(
        @Nullable TaxFactors taxFactors,
        @Nullable String couponCode,
        @Nullable HeldCoupon coupon) {

    /** {@code items} and {@code addOns} are a cycle's amounts. {@code sent} may still be on its way, and is not for this coupon. */
    @Schema(name = "InvoicingTermsRequest")
    public record Request(
            UUID subscriptionId,
            boolean isNew,
            UUID customerId,
            String country,
            @Nullable String state,
            @Nullable UUID planId,
            Currency currency,
            Money items,
            Money addOns,
            @Nullable BigDecimal vatRate,
            @Nullable String couponCode,
            @Nullable List<BillOrder> sent,
            Caller caller) {}

    /** Asks what a new subscription's bills would come to. Its coupon is checked, and not used up. */
    @Schema(name = "InvoicingTrial")
    public record Trial(Request terms, Forecast.Request bills) {}

    @Schema(name = "InvoicingTrialResult")
    public record TrialResult(@Nullable TaxFactors taxFactors, List<Forecast> forecasts) {}
}
