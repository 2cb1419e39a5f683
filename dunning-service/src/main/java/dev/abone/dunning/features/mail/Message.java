package dev.abone.dunning.features.mail;

import dev.abone.dunning.model.mail.MailKind;
import dev.abone.runtime.fault.BackOff;
import dev.abone.values.code.Lifecycle;
import dev.abone.values.entity.Identified;
import dev.abone.values.problem.Problem;
import dev.abone.values.text.Language;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A letter in the queue, and afterwards in the log. */
@RecordBuilder
public record Message(
        UUID id,
        String occasion,
        @Nullable UUID customerId,
        @Nullable UUID invoiceId,
        MailKind kind,
        Language language,
        String recipient,
        Map<String, String> facts,
        @Nullable String document,
        Status status,
        @Nullable String subject,
        @Nullable String text,
        int attempts,
        @Nullable String error,
        @Nullable Instant nextAt,
        LocalDate date,
        @Nullable Instant sentAt)
        implements Identified, MessageBuilder.With {
    private static final BackOff BACK_OFF = BackOff.doubling(Duration.ofSeconds(5), 8);

    @Schema(name = "MailStatus")
    public enum Status implements Lifecycle<Status> {
        QUEUED,
        SENT,
        /** The server refused its recipient, or staff gave it up. */
        FAILED,
        /** There was no server, its template is switched off, or it was out of date before it could go. */
        SKIPPED;

        /** One that staff gave up while it was on its way may turn out to have been sent. */
        @Override
        public boolean mayBecome(Status next) {
            return switch (this) {
                case QUEUED -> next != QUEUED;
                case FAILED, SKIPPED -> next == QUEUED || next == SENT;
                case SENT -> false;
            };
        }
    }

    List<String> attachments() {
        return document == null ? List.of() : List.of(facts.get("number") + ".pdf");
    }

    Message ended(Status outcome, @Nullable String why, Instant now) {
        return with().status(outcome)
                .error(why)
                .nextAt(null)
                .attempts(attempts + 1)
                .sentAt(outcome == Status.SENT ? now : null)
                .build();
    }

    /** It keeps the last attempt's error, which tells why. */
    Message givenUp() {
        return movedTo(Status.FAILED).nextAt(null).build();
    }

    Message queuedAgain(String address, Instant now) {
        return movedTo(Status.QUEUED)
                .recipient(address)
                .attempts(0)
                .error(null)
                .nextAt(now)
                .build();
    }

    private MessageBuilder movedTo(Status next) {
        if (!status.mayBecome(next)) {
            throw Problem.conflict("wrong_status", "The message is " + status.code() + ".");
        }
        return with().status(next);
    }

    /** It is tried without end, at last every 21 minutes. */
    Message putOff(String why, Instant now) {
        return with().error(why)
                .attempts(attempts + 1)
                .nextAt(now.plus(BACK_OFF.pause(attempts)))
                .build();
    }
}
