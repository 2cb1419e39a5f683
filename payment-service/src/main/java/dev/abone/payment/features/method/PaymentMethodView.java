package dev.abone.payment.features.method;

import dev.abone.payment.model.method.PaymentMethod;
import dev.abone.payment.model.provider.ProviderName;
import dev.abone.values.code.CollectionMethod;
import dev.abone.values.entity.Versioned;
import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "PaymentMethod")
public record PaymentMethodView(
        UUID id,
        long version,
        UUID customerId,
        CollectionMethod type,
        @Nullable String label,
        boolean isDefault,
        boolean chargeable,
        @Nullable ProviderName provider,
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
        implements Versioned {

    static PaymentMethodView of(PaymentMethod m) {
        return new PaymentMethodView(
                m.id(),
                m.version(),
                m.customerId(),
                m.type(),
                m.label(),
                m.isDefault(),
                m.chargeable(),
                m.provider(),
                m.cardBrand(),
                m.cardLast4(),
                m.cardHolder(),
                m.cardExpMonth(),
                m.cardExpYear(),
                m.iban(),
                m.bankName(),
                m.blockedReason(),
                m.deletedAt(),
                m.createdAt());
    }
}
