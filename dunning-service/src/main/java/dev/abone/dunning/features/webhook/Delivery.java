package dev.abone.dunning.features.webhook;

import dev.abone.dunning.rules.webhook.RetryAfter;
import dev.abone.runtime.fault.BackOff;
import dev.abone.values.code.Lifecycle;
import dev.abone.values.entity.Identified;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** One event on its way to one endpoint, with the result of the last attempt. */
@RecordBuilder
@Schema(name = "WebhookDelivery")
public record Delivery(
        UUID id,
        UUID endpointId,
        UUID eventId,
        String type,
        String payload,
        Status status,
        int attempts,
        @Nullable Integer responseStatus,
        @Nullable String error,
        @Nullable Instant nextAt,
        @Nullable Instant lastAttemptAt,
        Instant createdAt)
        implements Identified, DeliveryBuilder.With {
    static final int GONE = 410;

    private static final BackOff BACK_OFF =
            BackOff.of("PT5S", "PT5M", "PT30M", "PT2H", "PT5H", "PT10H", "PT14H", "PT20H", "PT24H");

    @Schema(name = "WebhookDeliveryStatus")
    public enum Status implements Lifecycle<Status> {
        PENDING,
        DELIVERED,
        FAILED;

        /** Only a pending one is tried. Staff may send any again, whatever became of it. */
        @Override
        public boolean mayBecome(Status next) {
            return this == PENDING || next == PENDING;
        }
    }

    Delivery answered(int code, @Nullable String retryAfter, Instant now) {
        return tried(code, null, RetryAfter.pause(retryAfter, now), now);
    }

    Delivery unanswered(String failure, Instant now) {
        return tried(null, failure, Duration.ZERO, now);
    }

    Delivery pendingAgain(Instant now) {
        return with().status(Status.PENDING).nextAt(now).build();
    }

    /** A receiver can put the next attempt off, but can neither bring it forward nor earn more attempts. */
    private Delivery tried(@Nullable Integer code, @Nullable String failure, Duration askedPause, Instant now) {
        Status outcome = outcomeOf(code);
        status.requireMoveTo(outcome);
        Duration pause = Collections.max(List.of(BACK_OFF.pause(attempts), askedPause));
        return with().status(outcome)
                .attempts(attempts + 1)
                .responseStatus(code)
                .error(failure)
                .lastAttemptAt(now)
                .nextAt(outcome == Status.PENDING ? now.plus(pause) : null)
                .build();
    }

    private Status outcomeOf(@Nullable Integer code) {
        if (code != null && code / 100 == 2) {
            return Status.DELIVERED;
        }
        return (BACK_OFF.isSpent(attempts) || Objects.equals(code, GONE)) ? Status.FAILED : Status.PENDING;
    }
}
