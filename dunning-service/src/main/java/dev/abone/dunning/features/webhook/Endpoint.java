package dev.abone.dunning.features.webhook;

import dev.abone.contracts.event.CloudEvent;
import dev.abone.values.code.Coded;
import dev.abone.values.entity.Entity;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** @param sealedSecrets the secret, and after a space the one before it, which signs too until {@code oldSecretUntil} */
@RecordBuilder
public record Endpoint(
        UUID id,
        long version,
        String url,
        @Nullable String description,
        List<String> events,
        MediaType mediaType,
        boolean active,
        @Nullable String disabledReason,
        String sealedSecrets,
        @Nullable Instant oldSecretUntil,
        Instant createdAt)
        implements Entity, EndpointBuilder.With {

    /** What a request says that its body is. The body itself is the same. */
    @Schema(name = "WebhookMediaType")
    public enum MediaType implements Coded {
        JSON("application/json"),
        /** Without this, a CloudEvents library looks for the event's attributes in the headers. */
        CLOUDEVENTS(CloudEvent.MEDIA_TYPE);

        private final String header;

        MediaType(String header) {
            this.header = header;
        }

        String header() {
            return header;
        }
    }

    static boolean matches(String filter, String type) {
        return filter.equals("*")
                || filter.equals(type)
                || (filter.endsWith(".*") && type.startsWith(filter.substring(0, filter.length() - 1)));
    }

    boolean wants(String type) {
        return events.stream().anyMatch(filter -> matches(filter, type));
    }
}
