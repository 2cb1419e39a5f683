package dev.abone.payment.model.provider;

import static java.util.Objects.requireNonNull;

import dev.abone.contracts.event.CustomerData;
import dev.abone.values.money.Money;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.Duration;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * @param reference the payment's id, which the provider stores so that the charge can be looked up
 * @param token null once the card has been deleted or the charge has ended: nothing may be charged then
 * @param buyerAddress an IP address, for the providers that want one
 * @param age since the charge was first written down: providers forget idempotency keys
 */
@RecordBuilder
public record ChargeCall(
        UUID reference,
        @Nullable UUID invoiceId,
        Money amount,
        @Nullable String token,
        boolean hold,
        CustomerData buyer,
        String buyerAddress,
        @Nullable String providerId,
        Duration age)
        implements ChargeCallBuilder.With {

    public String cardOwner() {
        return CardTokens.ownerOf(requireNonNull(token));
    }

    public String card() {
        return CardTokens.cardOf(requireNonNull(token));
    }

    @Override
    public String toString() {
        return "ChargeCall[" + reference + ", " + amount + "]";
    }
}
