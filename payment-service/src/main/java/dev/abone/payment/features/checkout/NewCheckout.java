package dev.abone.payment.features.checkout;

import dev.abone.contracts.input.Input;
import dev.abone.payment.model.provider.ProviderName;
import dev.abone.values.input.Limits;
import dev.abone.values.problem.Problem;
import jakarta.validation.constraints.Size;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** One of {@code invoice_id}, {@code plan_id} and {@code credit_pack_id}. */
public record NewCheckout(
        @Nullable UUID invoiceId,

        @Schema(description = "Subscribes the customer, or renews or restarts their subscription, once it is paid.")
        @Nullable
        UUID planId,

        @Nullable UUID creditPackId,

        @Schema(description = "With a plan or a pack. A customer's token implies it.") @Nullable
        UUID customerId,

        @Schema(description = "With a plan.") @Size(max = Limits.CODE) @Nullable
        String cycle,

        @Schema(description = "With a plan, for a new subscription.") @Size(min = 1, max = Limits.CODE) @Nullable
        String couponCode,

        @Schema(description = "The default provider, by default.") @Nullable
        ProviderName provider,

        @Schema(description = "Where the browser goes afterwards. It must be on the operator's list.")
        @Size(max = Limits.URL)
        @Nullable
        String returnUrl,

        boolean saveCard)
        implements Input {

    public NewCheckout {
        if (Stream.of(invoiceId, planId, creditPackId).filter(Objects::nonNull).count() != 1) {
            throw Problem.invalid("invoice_id", "must be given, or else plan_id or credit_pack_id, and only one");
        }
        if (planId == null && (cycle != null || couponCode != null)) {
            throw Problem.invalid(cycle != null ? "cycle" : "coupon_code", "goes only with plan_id");
        }
    }
}
