package dev.abone.gateway.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.abone.gateway.client.OversightClient;
import dev.abone.gateway.routing.RouteFinder;
import dev.abone.runtime.clock.BusinessClock;
import dev.abone.runtime.config.BundledFiles;
import dev.abone.runtime.json.Json;
import dev.abone.runtime.peer.Peers;
import io.quarkus.smallrye.openapi.runtime.OpenApiDocumentService;
import io.smallrye.mutiny.Uni;
import io.smallrye.openapi.runtime.io.Format;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.server.Cancellable;

@Path("/")
@PermitAll
@Cancellable(false)
public class OpenApiResource {
    private final Uni<String> merged;

    OpenApiResource(Peers peers, RouteFinder routes, OpenApiDocumentService own) {
        JsonNode gateway = Json.read(new String(own.getDocument("<default>", Format.JSON), UTF_8), JsonNode.class);
        AtomicBoolean failed = new AtomicBoolean();
        AtomicReference<Instant> madeAt = new AtomicReference<>(Instant.EPOCH);
        merged = peers.fromAll(OversightClient.class, service -> service.openApi("json"))
                .map(services -> Json.write(OpenApiMerge.merge(
                        Stream.concat(services.stream(), Stream.of(gateway)).toList(), routes.all())))
                .onItemOrFailure()
                .invoke((document, failure) -> {
                    failed.set(failure != null);
                    madeAt.set(BusinessClock.now());
                })
                .memoize()
                .until(() -> failed.get()
                        || requireNonNull(madeAt.get()).plusSeconds(60).isBefore(BusinessClock.now()));
    }

    @GET
    @Path("/openapi")
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(hidden = true)
    public Uni<String> openApi() {
        return merged;
    }

    @GET
    @Path("/docs")
    @Produces(MediaType.TEXT_HTML)
    @Operation(hidden = true)
    public String page() {
        return BundledFiles.text("docs.html");
    }
}
