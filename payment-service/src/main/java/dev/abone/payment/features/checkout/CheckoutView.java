package dev.abone.payment.features.checkout;

import dev.abone.payment.model.checkout.Checkout;
import dev.abone.payment.model.provider.ProviderName;
import dev.abone.values.money.Money;
import java.time.Instant;
import java.util.Currency;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "Checkout")
public record CheckoutView(
        UUID id,
        UUID customerId,
        UUID invoiceId,
        @Nullable UUID subscriptionId,
        ProviderName provider,
        Checkout.Status status,
        Currency currency,
        Money amount,
        boolean saveCard,

        @Schema(description = "Where to send the customer.") @Nullable
        String url,

        @Nullable String returnUrl,
        @Nullable UUID paymentId,
        @Nullable String failureCode,
        Instant expiresAt,
        Instant createdAt) {

    static CheckoutView of(Checkout c) {
        return new CheckoutView(
                c.id(),
                c.customerId(),
                c.invoiceId(),
                c.subscriptionId(),
                c.provider(),
                c.status(),
                c.currency(),
                c.amount(),
                c.saveCard(),
                c.url(),
                c.returnUrl(),
                (c.status() == Checkout.Status.PAID && c.amount().isPositive()) ? c.id() : null,
                c.failureCode(),
                c.expiresAt(),
                c.createdAt());
    }
}
