package dev.abone.subscription.features.subscription;

import static java.util.Objects.requireNonNullElse;

import dev.abone.contracts.event.PaymentMethodData;
import dev.abone.contracts.input.Input;
import dev.abone.subscription.model.cadence.Alignment;
import dev.abone.subscription.model.subscription.ItemInput;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.subscription.model.subscription.SubscriptionType;
import dev.abone.subscription.rules.lifecycle.Presets;
import dev.abone.values.code.CollectionMethod;
import dev.abone.values.input.Limits;
import dev.abone.values.money.Money;
import dev.abone.values.problem.Problem;
import jakarta.validation.Valid;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** What can be changed in a subscription. A new price reaches every period that is not invoiced yet, and no other. */
public record SubscriptionEdit(
        @Nullable UUID siteId,
        @NotNull @Size(min = 1, max = Limits.ITEMS) List<@NotNull @Valid ItemInput> items,

        @Schema(description = "A label from here on: its presets are not applied again.") @Nullable
        SubscriptionType type,

        @Min(1) @Max(28) @Nullable Integer billingDay,
        @NotNull CollectionMethod collection,
        @Nullable UUID paymentMethodId,

        @PositiveOrZero @DecimalMax("100") @Digits(integer = 3, fraction = 4) @Nullable
        BigDecimal vatRate,

        @PositiveOrZero @Nullable BigDecimal cost,
        @NotNull @Size(max = Limits.CODE) String dunningPolicy,
        @Nullable Boolean fiscalInvoice,
        @NotNull Boolean autoRenew,
        @Size(max = Limits.NAME) @Nullable String soldBy,
        @Size(max = Limits.NAME) @Nullable String managedBy,
        @Size(max = Limits.NOTES) @Nullable String notes,
        @Size(max = Limits.NOTES) @Nullable String setupNotes)
        implements Input {

    public Subscription applyTo(Subscription before, Optional<PaymentMethodData> method) {
        if ((billingDay != null) != (before.alignment() == Alignment.CALENDAR)) {
            throw Problem.invalid("billing_day", "goes with calendar alignment, and only with it");
        }
        Subscription annotated = before.with()
                .soldBy(soldBy)
                .managedBy(managedBy)
                .notes(notes)
                .setupNotes(setupNotes)
                .build();
        Subscription after = annotated
                .with()
                .siteId(siteId)
                .items(ItemInput.toItems(items, before.currency()))
                .type(type)
                .billingDay(billingDay)
                .collection(collection)
                .paymentMethodId(paymentMethodId)
                .vatRate(vatRate)
                .cost(Money.given("cost", requireNonNullElse(cost, BigDecimal.ZERO), before.currency()))
                .dunningPolicy(dunningPolicy)
                .fiscalInvoice(Boolean.TRUE.equals(fiscalInvoice))
                .autoRenew(autoRenew)
                .build()
                .derived();
        if (before.status().isFinal() && !after.equals(annotated)) {
            throw Problem.conflict(
                    "subscription_ended", "Only the notes and people of an ended subscription can be changed.");
        }
        if (after.collection() != before.collection()
                || !Objects.equals(after.paymentMethodId(), before.paymentMethodId())) {
            Presets.checkCollection(after, method);
        }
        return after;
    }
}
