package dev.abone.gateway.system;

import static java.util.stream.Collectors.toMap;

import dev.abone.contracts.system.Service;
import dev.abone.gateway.client.OversightClient;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.peer.Peers;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.server.Cancellable;

@Path("/health")
@Tag(name = "System")
@Cancellable(false)
public class HealthResource {
    public record Health(String status, Map<String, String> services) {}

    private final Peers peers;
    private final Database database;

    HealthResource(Peers peers, Database database) {
        this.peers = peers;
        this.database = database;
    }

    @GET
    @PermitAll
    @Operation(summary = "Whether each service is ready", description = "503 when one is not.")
    public Uni<RestResponse<Health>> health() {
        return Uni.join()
                .all(Arrays.stream(Service.values()).map(this::check).toList())
                .andFailFast()
                .map(HealthResource::report);
    }

    private Uni<Map.Entry<String, String>> check(Service service) {
        Uni<?> probe = service == Service.GATEWAY
                ? database.execute("select")
                : peers.client(service, OversightClient.class).readiness();
        return probe.replaceWith("UP")
                .ifNoItem()
                .after(Duration.ofSeconds(3))
                .fail()
                .onFailure()
                .recoverWithItem("DOWN")
                .map(state -> Map.entry(service.code(), state));
    }

    private static RestResponse<Health> report(List<Map.Entry<String, String>> states) {
        Map<String, String> services =
                new TreeMap<>(states.stream().collect(toMap(Map.Entry::getKey, Map.Entry::getValue)));
        return services.containsValue("DOWN")
                ? RestResponse.ResponseBuilder.create(
                                RestResponse.Status.SERVICE_UNAVAILABLE, new Health("DOWN", services))
                        .header("Retry-After", 2)
                        .build()
                : RestResponse.ok(new Health("UP", services));
    }
}
