package dev.abone.dunning.features.webhook;

import dev.abone.values.entity.Versioned;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "WebhookEndpoint")
public record EndpointView(
        UUID id,
        long version,
        String url,
        @Nullable String description,
        List<String> events,
        Endpoint.MediaType mediaType,
        boolean active,
        @Nullable String disabledReason,

        @Schema(description = "Shown once, when it is made.") @Nullable
        String secret,

        Instant createdAt)
        implements Versioned {

    static EndpointView of(Endpoint e, @Nullable String secret) {
        return new EndpointView(
                e.id(),
                e.version(),
                e.url(),
                e.description(),
                e.events(),
                e.mediaType(),
                e.active(),
                e.disabledReason(),
                secret,
                e.createdAt());
    }

    EndpointView withoutSecret() {
        return new EndpointView(
                id, version, url, description, events, mediaType, active, disabledReason, null, createdAt);
    }
}
