package dev.abone.subscription.model.subscription;

import dev.abone.contracts.auth.Caller;
import dev.abone.contracts.auth.Roles;
import dev.abone.contracts.input.Input;
import dev.abone.runtime.json.Json;
import dev.abone.subscription.model.cadence.Alignment;
import dev.abone.subscription.model.cadence.Cycle;
import dev.abone.values.code.CollectionMethod;
import dev.abone.values.input.Limits;
import dev.abone.values.problem.Problem;
import io.soabase.recordbuilder.core.RecordBuilder;
import jakarta.validation.Valid;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@RecordBuilder
public record NewSubscription(
        @NotNull UUID customerId,
        @Nullable UUID siteId,

        @Schema(description = "Either this or items.") @Nullable
        UUID planId,

        @Size(min = 1, max = Limits.ITEMS) @Nullable List<@NotNull @Valid ItemInput> items,
        @Nullable SubscriptionType type,

        @Schema(description = "The customer's by default.") @Nullable
        Currency currency,

        @Nullable Cycle cycle,
        @Nullable Alignment alignment,
        @Min(1) @Max(28) @Nullable Integer billingDay,
        @Schema(description = "Today by default.") @Nullable LocalDate startDate,

        @Schema(description = "Periods that start earlier are left out.") @Nullable
        LocalDate billFrom,

        @Nullable Boolean prorateFirstPeriod,

        @Schema(description = "The plan's by default.") @Min(0) @Max(Limits.DAYS) @Nullable
        Integer trialDays,

        @Nullable Boolean autoRenew,
        @Size(min = 1, max = Limits.CODE) @Nullable String couponCode,
        @Nullable CollectionMethod collection,
        @Nullable UUID paymentMethodId,

        @PositiveOrZero @DecimalMax("100") @Digits(integer = 3, fraction = 4) @Nullable
        BigDecimal vatRate,

        @Schema(description = "Per cycle. Admins only.") @PositiveOrZero @Nullable
        BigDecimal cost,

        @Size(max = Limits.CODE) @Nullable String dunningPolicy,
        @Nullable Boolean fiscalInvoice,
        @Size(max = Limits.NAME) @Nullable String soldBy,
        @Size(max = Limits.NAME) @Nullable String managedBy,
        @Size(max = Limits.NOTES) @Nullable String notes,
        @Size(max = Limits.NOTES) @Nullable String setupNotes)
        implements Input, NewSubscriptionBuilder.With {
    private static final Set<String> OPEN_TO_CUSTOMERS = Set.of(
            "customer_id",
            "site_id",
            "plan_id",
            "cycle",
            "auto_renew",
            "collection",
            "payment_method_id",
            "coupon_code");
    private static final Set<String> OPEN_TO_THE_PRODUCT = Set.of("start_date", "trial_days", "currency");

    /** Customers and the business's product take a plan as it is offered. */
    public void checkRightsOf(Caller caller) {
        if (cost != null && !caller.isAdmin()) {
            throw Problem.forbidden("Only an admin may set cost.");
        }
        Json.tree(this)
                .propertyStream()
                .filter(field -> !field.getValue().isNull() && !OPEN_TO_CUSTOMERS.contains(field.getKey()))
                .filter(field -> !(caller.role().equals(Roles.APP) && OPEN_TO_THE_PRODUCT.contains(field.getKey())))
                .forEach(field -> caller.requireStaffFor(field.getKey(), field.getValue()));
    }
}
