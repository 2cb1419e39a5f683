package dev.abone.dunning.model.cases;

import dev.abone.values.code.Coded;
import java.time.LocalDate;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Something that was done in a case, or will be. */
@Schema(name = "DunningDeed")
public record CaseStep(LocalDate date, Kind kind, @Nullable String detail) {
    static final int MOST_KEPT = 500;

    @Schema(name = "DunningDeedKind")
    public enum Kind implements Coded {
        CARD_ATTEMPT,
        PAST_DUE,
        REMINDER,
        LATE_FEE,
        LAST_STEP,
        HELD,
        FEE_WAIVED
    }
}
