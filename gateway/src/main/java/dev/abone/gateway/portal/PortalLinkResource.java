package dev.abone.gateway.portal;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;
import static dev.abone.contracts.auth.Roles.APP;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.abone.contracts.client.SubscriptionClient;
import dev.abone.contracts.event.CustomerData;
import dev.abone.contracts.input.Input;
import dev.abone.runtime.http.Requests;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.UriInfo;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.server.Cancellable;
import org.jspecify.annotations.Nullable;

@Path("/v1/customers/{id}/portal-links")
@Tag(name = "Customer portal")
@Cancellable(false)
public class PortalLinkResource {
    private static final int MINUTES_IN_A_WEEK = 7 * 24 * 60;

    public record NewPortalLink(
            @Schema(description = "30 by default.") @Min(1) @Max(MINUTES_IN_A_WEEK) @Nullable
            Integer expiresInMinutes) implements Input {

        Duration lifetime() {
            return expiresInMinutes == null ? PortalLinks.USUAL_LIFETIME : Duration.ofMinutes(expiresInMinutes);
        }
    }

    public record PortalLink(
            @Schema(description = "Shown once: a repeat under the same Idempotency-Key leaves it out.")
            @JsonInclude(JsonInclude.Include.NON_NULL)
            @Nullable
            String url,

            Instant expiresAt) {}

    private final Requests requests;
    private final SubscriptionClient subscriptionService;
    private final PortalLinks links;
    private final Optional<String> publicUrl;

    PortalLinkResource(
            Requests requests,
            SubscriptionClient subscriptionService,
            PortalLinks links,
            @ConfigProperty(name = "abone.checkout.public-url") Optional<String> publicUrl) {
        this.requests = requests;
        this.subscriptionService = subscriptionService;
        this.links = links;
        this.publicUrl = publicUrl;
    }

    @POST
    @ResponseStatus(201)
    @RolesAllowed({ADMIN, ACCOUNTANT, APP})
    @Operation(summary = "Make a link that signs the customer in to the portal, once")
    public Uni<PortalLink> create(UUID id, NewPortalLink input, @Context UriInfo asked) {
        String origin = publicUrl.orElseGet(asked.getBaseUri()::toString).replaceFirst("/$", "");
        return subscriptionService
                .customer(id)
                .invoke(PortalLinkResource::requireReachable)
                .chain(() -> requests.create(
                        tx -> links.make(tx, id, input.lifetime())
                                .map(made -> new PortalLink(origin + made.path(), made.expiresAt())),
                        link -> new PortalLink(null, link.expiresAt())));
    }

    private static void requireReachable(CustomerData customer) {
        if (customer.requirePresent().deleted()) {
            throw Problem.notFound("customer", customer.id());
        }
    }
}
