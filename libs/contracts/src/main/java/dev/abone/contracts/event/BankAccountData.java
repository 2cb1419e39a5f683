package dev.abone.contracts.event;

import dev.abone.values.entity.Entity;
import java.util.Currency;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** One of the business's own accounts. */
@Schema(name = "BankAccount")
public record BankAccountData(
        UUID id,
        long version,
        String country,
        @Nullable Currency currency,
        String bankName,
        String accountHolder,
        @Nullable String iban,
        @Nullable String accountNumber,
        @Nullable String swift,
        @Nullable String instructions,
        @Nullable String qrCode,
        boolean archived)
        implements EventData, Entity {
    public static final EventType<BankAccountData> SAVED =
            new EventType<>(Topic.TO_INVOICE, "bank_account.saved", BankAccountData.class);

    @Override
    public String subject() {
        return id.toString();
    }

    @Override
    public String key() {
        return subject();
    }
}
