package dev.abone.contracts.peer;

import dev.abone.contracts.auth.Caller;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Asks the subscription service for the invoice whose payment gets a customer a plan or a credit pack. */
public record CheckoutOrder(
        UUID customerId,
        @Nullable UUID planId,
        @Nullable String cycle,
        @Nullable String couponCode,
        @Nullable UUID creditPackId,
        Caller caller) {

    public record Placed(UUID invoiceId, @Nullable UUID subscriptionId) {}
}
