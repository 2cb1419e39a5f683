package dev.abone.dunning.features.webhook;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.abone.contracts.input.Input;
import dev.abone.runtime.config.BundledFiles;
import dev.abone.runtime.json.Json;
import dev.abone.values.input.Limits;
import dev.abone.values.input.WebLinks;
import dev.abone.values.problem.Problem;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "WebhookEndpointInput")
public record EndpointInput(
        @NotNull @Size(max = Limits.URL) String url,
        @Size(max = Limits.LINE) @Nullable String description,

        @Schema(description = "Types, or patterns such as invoice.* and *. All by default.")
        @Size(min = 1, max = Limits.ITEMS)
        @Nullable
        List<@NotNull @Size(max = Limits.CODE) String> events,

        @Schema(
                description =
                        "json, the default, is sent as application/json, and cloudevents as application/cloudevents+json.")
        Endpoint.@Nullable MediaType mediaType,

        @Schema(description = "true by default.") @Nullable Boolean active)
        implements Input {

    Endpoint applyTo(Endpoint before) {
        List<String> filters = requireNonNullElse(events, List.of("*"));
        JsonNode known =
                Json.read(BundledFiles.text("asyncapi.json"), JsonNode.class).at("/components/messages");
        for (int i = 0; i < filters.size(); i++) {
            String filter = filters.get(i);
            if (known.propertyStream().noneMatch(type -> Endpoint.matches(filter, type.getKey()))) {
                throw Problem.invalid("events[" + i + "]", "matches no type of event");
            }
        }
        boolean on = !Boolean.FALSE.equals(active);
        return before.with()
                .url(WebLinks.given("url", url).toASCIIString())
                .description(description)
                .events(filters)
                .mediaType(requireNonNullElse(mediaType, Endpoint.MediaType.JSON))
                .active(on)
                .disabledReason(on ? null : before.disabledReason())
                .build();
    }
}
