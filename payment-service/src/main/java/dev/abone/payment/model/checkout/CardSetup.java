package dev.abone.payment.model.checkout;

import dev.abone.payment.model.provider.ProviderName;
import dev.abone.payment.model.provider.ProviderTimeouts;
import dev.abone.values.code.Coded;
import dev.abone.values.entity.CustomerOwned;
import dev.abone.values.entity.Entity;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A visit to a provider's page to save a card, without paying.
 *
 * @param checkAt when the provider is next asked, so that the card is found also if the customer closes the tab
 */
@RecordBuilder
public record CardSetup(
        UUID id,
        long version,
        UUID customerId,
        ProviderName provider,
        Status status,
        @Nullable String returnUrl,
        String url,
        String providerPageId,
        Instant expiresAt,
        @Nullable Instant checkAt,
        Instant createdAt)
        implements Entity, CustomerOwned, CardSetupBuilder.With {

    @Schema(name = "CardSetupStatus")
    public enum Status implements Coded {
        OPEN,
        SAVED,
        EXPIRED
    }

    @Schema(name = "CardSetup")
    public record View(
            UUID id,
            UUID customerId,
            ProviderName provider,
            Status status,

            @Schema(description = "Where to send the customer.")
            String url,

            @Nullable String returnUrl,
            Instant expiresAt,
            Instant createdAt) {}

    public CardSetup answered(boolean hasCard, Instant now) {
        if (status != Status.OPEN) {
            return this;
        }
        if (hasCard || now.isAfter(expiresAt.plus(ProviderTimeouts.AFTER_A_PAGE))) {
            return with().status(hasCard ? Status.SAVED : Status.EXPIRED)
                    .checkAt(null)
                    .build();
        }
        return withCheckAt(ProviderTimeouts.nextLookAtPage(createdAt, now));
    }

    public View view() {
        return new View(id, customerId, provider, status, url, returnUrl, expiresAt, createdAt);
    }
}
