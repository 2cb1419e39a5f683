package dev.abone.subscription.features.addon;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.abone.contracts.peer.Forecast;
import dev.abone.subscription.model.subscription.AddOn;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.subscription.rules.terms.AddOnRules;
import dev.abone.values.money.Money;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Currency;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** {@code charge} is given on adding and in a preview: what it costs, after any coupon and before tax, in the periods that are billed
 * already. {@code charge_total} is that with tax, and {@code charge_discount} what the coupon has taken off. */
public record AddOnView(
        UUID id,
        UUID subscriptionId,
        String description,
        Currency currency,
        Money unitPrice,
        BigDecimal quantity,
        Money amount,
        @Nullable String limit,
        long limitIncrease,
        LocalDate effectiveFrom,
        @Nullable LocalDate effectiveTo,
        AddOn.Status status,
        boolean billed,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Money charge,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Money chargeTotal,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Money chargeDiscount) {

    static AddOnView of(Subscription subscription, UUID id, @Nullable Forecast cost) {
        AddOn a = AddOnRules.find(subscription, id);
        return new AddOnView(
                a.id(),
                subscription.id(),
                a.description(),
                subscription.currency(),
                a.unitPrice(),
                a.quantity(),
                a.item().amount(),
                a.limit(),
                a.limitIncrease(),
                a.effectiveFrom(),
                a.effectiveTo(),
                a.status(),
                a.billed(),
                cost == null ? null : cost.charge(),
                cost == null ? null : cost.charge().plus(cost.tax()),
                cost == null ? null : cost.discount());
    }
}
