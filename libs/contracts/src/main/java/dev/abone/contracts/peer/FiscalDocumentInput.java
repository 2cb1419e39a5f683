package dev.abone.contracts.peer;

import static java.util.Objects.requireNonNullElse;

import dev.abone.contracts.auth.Caller;
import dev.abone.contracts.event.FiscalDocument;
import dev.abone.contracts.input.Input;
import dev.abone.values.input.Limits;
import dev.abone.values.problem.Problem;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.Locale;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A fiscal document that was made elsewhere. */
public record FiscalDocumentInput(
        @NotNull FiscalDocument.Type type,

        @Schema(description = "Such as ABC2027000000001. Unique.") @NotBlank @Size(max = Limits.CODE)
        String number,

        @Schema(description = "Today by default.") @Nullable LocalDate date,
        @Schema(description = "The ETTN.") @Nullable UUID uuid,

        @Schema(description = "Its id at the integrator.") @Size(max = Limits.NAME) @Nullable
        String providerId)
        implements Input {

    /** Asks the invoice service to record it, for a payment that is being recorded. */
    @Schema(name = "FiscalDocumentOrder")
    public record Order(UUID invoiceId, FiscalDocumentInput document, Caller caller) {}

    public FiscalDocument toDocument(LocalDate today) {
        if (date != null && date.isAfter(today)) {
            throw Problem.invalid("date", "must not be after today, " + today);
        }
        String plain = number.replaceAll("(?U)\\s", "").replace('İ', 'I').toUpperCase(Locale.ROOT);
        if (plain.isEmpty()) {
            throw Problem.invalid("number", "must not be blank");
        }
        return new FiscalDocument(
                type, plain, requireNonNullElse(date, today), uuid == null ? null : uuid.toString(), null, providerId);
    }
}
