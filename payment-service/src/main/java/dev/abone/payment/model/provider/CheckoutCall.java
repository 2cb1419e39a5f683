package dev.abone.payment.model.provider;

import dev.abone.contracts.event.CustomerData;
import dev.abone.values.money.Money;
import java.time.Duration;
import java.util.UUID;

/**
 * @param reference the checkout's id, which becomes its payment's
 * @param mostInstalments 1 for none
 * @param returnUrl Abone's own page, where the provider sends the browser
 */
public record CheckoutCall(
        UUID reference,
        UUID invoiceId,
        Money amount,
        String description,
        CustomerData buyer,
        String buyerAddress,
        boolean saveCard,
        int mostInstalments,
        String returnUrl) {

    /** The provider's hosted page. */
    public record Page(String providerCheckoutId, String url, Duration lifetime) {}
}
