package dev.abone.payment.provider;

import dev.abone.common.money.Money;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** @param reference the payment's id, which the provider stores so that the charge can be looked up */
public record ChargeOrder(UUID reference, @Nullable UUID invoiceId, Money amount, String token) {
    @Override
    public String toString() {
        return "ChargeOrder[" + reference + ", " + amount + "]";
    }
}
