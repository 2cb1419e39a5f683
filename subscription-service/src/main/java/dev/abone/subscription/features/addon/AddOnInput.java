package dev.abone.subscription.features.addon;

import static java.util.Objects.requireNonNullElse;

import dev.abone.contracts.auth.Caller;
import dev.abone.contracts.input.Input;
import dev.abone.subscription.model.subscription.AddOn;
import dev.abone.subscription.model.subscription.AddOnBuilder;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.values.entity.Ids;
import dev.abone.values.input.Limits;
import dev.abone.values.money.Money;
import dev.abone.values.problem.Problem;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record AddOnInput(
        @NotBlank @Size(max = Limits.LINE) String description,

        @Schema(
                description =
                        "Per cycle. Staff only: a customer gets the price of their earlier add-on of that description.")
        @PositiveOrZero
        @Nullable
        BigDecimal unitPrice,

        @Min(1) @Max(1_000_000) @Nullable Integer quantity,
        @Schema(description = "Today by default.") @Nullable LocalDate effectiveFrom,

        @Schema(description = "The name of the plan's limit that it raises.")
        @Size(min = 1, max = Limits.CODE)
        @Nullable
        String limit,

        @Schema(description = "How much each unit raises the limit; 1 by default.") @Min(1) @Max(1_000_000) @Nullable
        Integer limitPerUnit,

        @Schema(description = "Invoices the prorated charge now, and not with the next period.")
        boolean invoiceNow)
        implements Input {

    public AddOn toAddOn(Subscription subscription, Caller caller, LocalDate today) {
        caller.requireStaffFor("unit_price", unitPrice);
        caller.requireStaffFor("effective_from", effectiveFrom);
        caller.requireStaffFor("limit", limit);
        caller.requireStaffFor("limit_per_unit", limitPerUnit);
        int units = requireNonNullElse(quantity, 1);
        AddOnBuilder addOn = AddOnBuilder.builder()
                .id(Ids.next())
                .description(description.strip())
                .quantity(BigDecimal.valueOf(units))
                .effectiveFrom(requireNonNullElse(effectiveFrom, today));
        if (unitPrice != null) {
            addOn.unitPrice(Money.given("unit_price", unitPrice, subscription.currency()))
                    .limit(limit)
                    .limitIncrease(limit == null ? 0 : (long) units * requireNonNullElse(limitPerUnit, 1));
        } else {
            AddOn earlier = subscription.addOns().stream()
                    .filter(held -> held.description().equals(description.strip()))
                    .reduce((older, newer) -> newer)
                    .orElseThrow(() -> Problem.invalid(
                            "unit_price", "is required, as this subscription has had no add-on of that description"));
            addOn.unitPrice(earlier.unitPrice())
                    .limit(earlier.limit())
                    .limitIncrease(earlier.limitIncrease() / earlier.quantity().longValueExact() * units);
        }
        addOn.build().item().amount().withinLimit("unit_price");
        return addOn.build().asOf(today);
    }
}
