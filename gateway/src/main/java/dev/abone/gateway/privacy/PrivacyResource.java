package dev.abone.gateway.privacy;

import static dev.abone.contracts.auth.Roles.ADMIN;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.abone.contracts.client.SubscriptionClient;
import dev.abone.contracts.system.Service;
import dev.abone.gateway.client.OversightClient;
import dev.abone.runtime.clock.BusinessClock;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.http.Requests;
import dev.abone.runtime.input.NoOptions;
import dev.abone.runtime.json.Json;
import dev.abone.runtime.peer.Peers;
import dev.abone.runtime.privacy.PersonalData;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.util.UUID;
import java.util.stream.IntStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.server.Cancellable;

/** A customer's rights over their data, under KVKK and GDPR. */
@Path("/v1/customers/{id}")
@Tag(name = "Customers")
@RolesAllowed(ADMIN)
@Cancellable(false)
public class PrivacyResource {
    /** @param services for each service, its tables' rows by the table's name */
    public record PersonalDataExport(
            UUID customerId,
            Instant exportedAt,

            @Schema(
                    type = org.eclipse.microprofile.openapi.annotations.enums.SchemaType.OBJECT,
                    implementation = Object.class)
            ObjectNode services) {}

    public record Erasure(UUID customerId, boolean erased) {}

    private final Requests requests;
    private final Database database;
    private final Peers peers;
    private final SubscriptionClient subscriptionService;
    private final PersonalData own;

    PrivacyResource(
            Requests requests,
            Database database,
            Peers peers,
            SubscriptionClient subscriptionService,
            PersonalData own) {
        this.requests = requests;
        this.database = database;
        this.peers = peers;
        this.subscriptionService = subscriptionService;
        this.own = own;
    }

    @GET
    @Path("/export")
    @Operation(summary = "All that is held on a customer")
    public Uni<PersonalDataExport> export(UUID id) {
        return subscriptionService
                .customer(id)
                .chain(() -> Uni.combine()
                        .all()
                        .unis(
                                peers.fromAll(OversightClient.class, service -> service.personalData(id)),
                                own.export(database, id))
                        .with((parts, users) -> {
                            ObjectNode services = Json.MAPPER.createObjectNode();
                            IntStream.range(0, parts.size())
                                    .forEach(i -> services.set(
                                            Service.BEHIND_GATEWAY.get(i).code(), parts.get(i)));
                            return new PersonalDataExport(
                                    id, BusinessClock.now(), services.set(Service.GATEWAY.code(), users));
                        }));
    }

    @POST
    @Path("/erase")
    @Operation(
            summary = "Erase a customer from every service",
            description = "It cannot be undone. Issued documents and the ledger stay. Nothing may be open with them.")
    public Uni<Erasure> erase(UUID id, NoOptions none) {
        return requests.change(tx -> subscriptionService
                .eraseCustomer(id, tx.caller())
                .call(() -> own.erase(tx, id))
                .map(customer -> new Erasure(id, customer.erased())));
    }
}
