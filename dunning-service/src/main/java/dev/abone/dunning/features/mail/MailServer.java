package dev.abone.dunning.features.mail;

import dev.abone.values.code.Coded;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.mailer.Mail;
import io.quarkus.mailer.reactive.ReactiveMailer;
import io.quarkus.runtime.Startup;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.mail.SMTPException;
import io.vertx.ext.mail.mailencoder.EmailAddress;
import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;

/** Hands messages to the SMTP server, and counts what becomes of them. */
@Startup
@Singleton
class MailServer {
    /** The client tells the step that failed only in its exception's message. */
    private static final String RECIPIENT_STEP = "recipient address not accepted";

    private enum Outcome implements Coded {
        SENT,
        REFUSED,
        FAILED
    }

    private final ReactiveMailer mailer;
    private final Meter.MeterProvider<Counter> attempts;

    /** Every series starts at zero, or Prometheus would miss its first rise. */
    MailServer(ReactiveMailer mailer, MeterRegistry registry) {
        this.mailer = mailer;
        this.attempts = Counter.builder("abone.mail.attempts")
                .description("Attempts to hand a message to the mail server")
                .withRegistry(registry);
        for (Outcome outcome : Outcome.values()) {
            attempts.withTag("outcome", outcome.code()).increment(0);
        }
    }

    /** For a message with one recipient. An attempt that its caller stops waiting for has failed. */
    Uni<Void> send(Mail mail) {
        return Uni.createFrom()
                .deferred(() -> mailer.send(mail))
                .onTermination()
                .invoke((sent, failure, cancelled) -> attempts.withTag(
                                "outcome", outcomeOf(mail, failure, cancelled).code())
                        .increment());
    }

    private static Outcome outcomeOf(Mail mail, @Nullable Throwable failure, boolean cancelled) {
        if (failure == null) {
            return cancelled ? Outcome.FAILED : Outcome.SENT;
        }
        return isRecipientsFault(failure, mail.getTo().get(0)) ? Outcome.REFUSED : Outcome.FAILED;
    }

    /** Any other failure is ours to mend, and the message can go once it is. */
    static boolean isRecipientsFault(Throwable failure, String recipient) {
        if (failure instanceof SMTPException smtp) {
            return String.valueOf(smtp.getMessage()).startsWith(RECIPIENT_STEP)
                    && new SmtpReply(smtp.getReplyCode(), String.join("\n", smtp.getReplyMessages())).blamesRecipient();
        }
        // The client refuses a malformed sender in the same way.
        return failure instanceof IllegalArgumentException && !isAddress(recipient);
    }

    private static boolean isAddress(String text) {
        try {
            return !new EmailAddress(text).getEmail().isEmpty();
        } catch (IllegalArgumentException e) {
            return false;
        }
    }
}
