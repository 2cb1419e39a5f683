package dev.abone.dunning.features.webhook;

import static dev.abone.contracts.auth.Roles.ADMIN;

import dev.abone.dunning.rules.webhook.Signatures;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.clock.BusinessClock;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.http.Requests;
import dev.abone.runtime.input.NoOptions;
import dev.abone.runtime.input.Patch;
import dev.abone.runtime.paging.Page;
import dev.abone.runtime.paging.PageRequest;
import dev.abone.runtime.secret.Vault;
import dev.abone.values.entity.Ids;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Duration;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;

@Path("/v1/webhook-endpoints")
@Tag(name = "Webhooks")
@RolesAllowed(ADMIN)
public class EndpointResource {
    private static final Duration OVERLAP = Duration.ofHours(24);
    private static final int MOST = 100;

    private final Requests requests;
    private final Database database;
    private final Vault vault;
    private final TargetResolver targets;
    private final EndpointRepository endpoints;

    EndpointResource(
            Requests requests, Database database, Vault vault, TargetResolver targets, EndpointRepository endpoints) {
        this.requests = requests;
        this.database = database;
        this.vault = vault;
        this.targets = targets;
        this.endpoints = endpoints;
    }

    @POST
    @ResponseStatus(201)
    @Operation(summary = "Add a webhook endpoint", description = "The answer shows its secret, once.")
    public Uni<EndpointView> create(EndpointInput input) {
        UUID id = Ids.next();
        String secret = Signatures.newSecret();
        Endpoint endpoint = input.applyTo(EndpointBuilder.builder()
                .id(id)
                .version(1)
                .sealedSecrets(vault.seal(secret, id))
                .createdAt(BusinessClock.now())
                .build());
        return requests.create(
                tx -> targets.check(endpoint.url())
                        .chain(() -> endpoints.howMany(tx))
                        .chain(count -> {
                            if (count >= MOST) {
                                throw Problem.conflict("too_many_endpoints", "There can be " + MOST + " endpoints.");
                            }
                            return endpoints.create(tx, endpoint, "webhook_endpoint.created");
                        })
                        .map(made -> EndpointView.of(made, secret)),
                EndpointView::withoutSecret);
    }

    @GET
    @Operation(summary = "List webhook endpoints")
    public Uni<Page<EndpointView>> list(@BeanParam PageRequest request) {
        return endpoints.page(database, request).map(page -> page.map(endpoint -> EndpointView.of(endpoint, null)));
    }

    @PATCH
    @Path("/{id}")
    @Operation(summary = "Edit an endpoint, or switch it off or on")
    public Uni<EndpointView> update(UUID id, @Schema(implementation = EndpointInput.class) Patch patch) {
        return requests.change(tx -> endpoints
                .edit(
                        tx,
                        id,
                        before -> patch.applyTo(before, EndpointInput.class).applyTo(before))
                .call(after -> patch.touches("url") ? targets.check(after.url()) : Unis.done())
                .map(after -> EndpointView.of(after, null)));
    }

    @DELETE
    @Path("/{id}")
    @Operation(summary = "Delete an endpoint and its deliveries")
    public Uni<Void> delete(UUID id) {
        return requests.change(tx -> endpoints
                .lock(tx, id)
                .call(tx::bePatient)
                .chain(endpoint -> endpoints.remove(tx, endpoint, "webhook_endpoint.deleted")));
    }

    @POST
    @Path("/{id}/rotate-secret")
    @ResponseStatus(201)
    @Operation(summary = "Give an endpoint a new secret", description = "For 24 hours the old one signs too.")
    public Uni<EndpointView> rotate(UUID id, NoOptions none) {
        String secret = Signatures.newSecret();
        return requests.create(
                tx -> endpoints
                        .edit(
                                tx,
                                id,
                                before -> before.with()
                                        .sealedSecrets(vault.seal(
                                                secret + " "
                                                        + vault.open(before.sealedSecrets(), id)
                                                                .split(" ", 2)[0],
                                                id))
                                        .oldSecretUntil(tx.now().plus(OVERLAP))
                                        .build())
                        .map(after -> EndpointView.of(after, secret)),
                EndpointView::withoutSecret);
    }
}
