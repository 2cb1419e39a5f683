package dev.abone.contracts.event;

import dev.abone.values.code.Coded;
import java.time.LocalDate;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * The tax office's record of an invoice.
 *
 * @param uuid its ETTN
 * @param provider {@code parasut}, or null for one that was entered by hand
 */
public record FiscalDocument(
        Type type,
        String number,
        LocalDate date,
        @Nullable String uuid,
        @Nullable String provider,
        @Nullable String providerId) {
    @Schema(name = "FiscalDocumentType")
    public enum Type implements Coded {
        E_FATURA,
        E_ARSIV
    }
}
