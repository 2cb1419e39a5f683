package dev.abone.subscription.model.customer;

import dev.abone.contracts.input.Input;
import dev.abone.values.input.Limits;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record SiteInput(
        @NotBlank @Size(max = Limits.NAME) String name,

        @Schema(description = "Text, so leading zeros count. Unique within the customer.")
        @Size(min = 1, max = Limits.CODE)
        @Nullable
        String accountNo,

        @Size(max = Limits.LINE) @Nullable String address,
        @Size(max = Limits.NAME) @Nullable String district,
        @Size(max = Limits.NAME) @Nullable String city,
        @Size(max = Limits.CODE) @Nullable String phone)
        implements Input {

    public Site toSite(UUID id, long version, UUID customerId, Instant createdAt) {
        return new Site(
                id, version, customerId, name.strip(), accountNo, address, district, city, phone, null, createdAt);
    }
}
