package dev.abone.invoice.features.pdf;

import dev.abone.contracts.input.Input;
import dev.abone.values.entity.Entity;
import dev.abone.values.input.Images;
import jakarta.validation.constraints.Size;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** How documents look. */
public record Letterhead(
        UUID id,
        long version,
        @Nullable String logo,
        @Nullable String template) implements Entity {

    @Schema(name = "LetterheadInput")
    public record Form(
            @Schema(description = "A PNG or JPEG as a data URI.") @Size(max = Images.LONGEST) @Nullable
            String logo,

            @Schema(description = "XHTML with Qute. null goes back to the one that ships.")
            @Size(min = 1, max = 200_000)
            @Nullable
            String template)
            implements Input {}
}
