package dev.abone.invoice.model.tax;

import dev.abone.contracts.input.Input;
import dev.abone.values.entity.Entity;
import dev.abone.values.input.Limits;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A customer's exemption from tax, under their id. It counts only once staff have verified it. */
@Schema(name = "TaxExemption")
public record Exemption(
        UUID id,
        long version,
        String type,
        @Nullable String taxNumber,
        @Nullable LocalDate validUntil,
        boolean verified,
        @Nullable String verifiedBy,
        @Nullable Instant verifiedAt)
        implements Entity {

    @Schema(name = "TaxExemptionInput")
    public record Form(
            @Schema(description = "Such as export, diplomatic or non_profit. It is printed on invoices.")
            @NotBlank
            @Size(max = Limits.CODE)
            String type,

            @Size(max = Limits.CODE) @Nullable String taxNumber,
            @Nullable LocalDate validUntil,

            @Schema(description = "The caller has checked the papers. Sending false ends the exemption.")
            boolean verified)
            implements Input {

        public Exemption toExemption(UUID customerId, long version, String actor, Instant now) {
            return new Exemption(
                    customerId,
                    version,
                    type.strip(),
                    taxNumber,
                    validUntil,
                    verified,
                    verified ? actor : null,
                    verified ? now : null);
        }
    }

    boolean holdsOn(LocalDate day) {
        return verified && Validity.holds(null, validUntil, day);
    }
}
