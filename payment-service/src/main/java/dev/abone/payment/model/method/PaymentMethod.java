package dev.abone.payment.model.method;

import dev.abone.contracts.event.PaymentMethodData;
import dev.abone.payment.model.provider.ProviderName;
import dev.abone.values.code.CollectionMethod;
import dev.abone.values.entity.CustomerOwned;
import dev.abone.values.entity.Entity;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * @param sealedToken the provider's token, encrypted; a card without one is for display only
 * @param blockedReason the hard decline after which the card is not tried again
 */
@RecordBuilder
public record PaymentMethod(
        UUID id,
        long version,
        UUID customerId,
        CollectionMethod type,
        @Nullable String label,
        boolean isDefault,
        @Nullable ProviderName provider,
        @Nullable String sealedToken,
        @Nullable String cardBrand,
        @Nullable String cardLast4,
        @Nullable String cardHolder,
        @Nullable Integer cardExpMonth,
        @Nullable Integer cardExpYear,
        @Nullable String iban,
        @Nullable String bankName,
        @Nullable String blockedReason,
        @Nullable Instant deletedAt,
        Instant createdAt)
        implements Entity, CustomerOwned, PaymentMethodBuilder.With {

    public boolean chargeable() {
        return sealedToken != null && blockedReason == null && deletedAt == null;
    }

    public PaymentMethodData asEvent() {
        return new PaymentMethodData(
                id, customerId, version, type, chargeable(), deletedAt != null, cardBrand, cardLast4);
    }
}
