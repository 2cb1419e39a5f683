package dev.abone.gateway.system;

import static dev.abone.contracts.auth.Roles.ADMIN;

import dev.abone.gateway.client.OversightClient;
import dev.abone.runtime.audit.AuditResource;
import dev.abone.runtime.db.AuditEntry;
import dev.abone.runtime.paging.Page;
import dev.abone.runtime.paging.PageRequest;
import dev.abone.runtime.peer.Peers;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.server.Cancellable;
import org.jspecify.annotations.Nullable;

@Path("/v1/audit")
@Tag(name = "System")
@RolesAllowed(ADMIN)
@Cancellable(false)
public class AuditLogResource {
    private final Peers peers;
    private final AuditResource own;

    AuditLogResource(Peers peers, AuditResource own) {
        this.peers = peers;
        this.own = own;
    }

    @GET
    @Operation(summary = "The audit log of all services")
    public Uni<Page<AuditEntry>> list(
            @QueryParam("record_id") @Nullable UUID recordId,
            @QueryParam("actor") @Nullable String actor,
            @QueryParam("action") @Nullable String action,
            @BeanParam PageRequest page) {
        int limit = page.limit();
        return Uni.combine()
                .all()
                .unis(
                        own.list(recordId, actor, action, page),
                        peers.fromAll(
                                OversightClient.class,
                                service -> service.audit(recordId, actor, action, limit, page.cursorText())))
                .with((gateway, services) -> MergedPages.merge(
                        Stream.concat(Stream.of(gateway), services.stream()).toList(), limit));
    }
}
