package dev.abone.dunning.features.mail;

import dev.abone.dunning.model.mail.MailKind;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "Mail")
public record MessageView(
        UUID id,
        @Nullable UUID customerId,
        @Nullable UUID invoiceId,
        MailKind kind,
        String to,
        @Nullable String subject,
        @Nullable String text,
        List<String> attachments,
        Message.Status status,
        int attempts,
        @Nullable String error,
        LocalDate date,
        @Nullable Instant sentAt) {

    static MessageView of(Message m) {
        return new MessageView(
                m.id(),
                m.customerId(),
                m.invoiceId(),
                m.kind(),
                m.recipient(),
                m.subject(),
                m.text(),
                m.attachments(),
                m.status(),
                m.attempts(),
                m.error(),
                m.date(),
                m.sentAt());
    }
}
