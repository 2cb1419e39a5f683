package dev.abone.gateway.routing;

import dev.abone.contracts.system.Service;
import dev.abone.values.input.Limits;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;

/**
 * One way in.
 *
 * @param roles empty for a route that needs no token
 */
public record Route(
        String method,
        String path,
        Service service,
        Set<String> roles,
        boolean sandboxOnly,
        Optional<Duration> timeout,
        long bodyBytes) {

    static Route route(String methodAndPath, Service service, Set<String> roles) {
        String[] parts = methodAndPath.split(" +", 2);
        return new Route(
                parts[0],
                parts[1],
                service,
                roles,
                parts[1].startsWith("/v1/sandbox/"),
                Optional.empty(),
                Limits.BODY_BYTES);
    }

    Route waiting(Duration longest) {
        return new Route(method, path, service, roles, sandboxOnly, Optional.of(longest), bodyBytes);
    }

    Route taking(long bytes) {
        return new Route(method, path, service, roles, sandboxOnly, timeout, bytes);
    }

    public boolean isPublic() {
        return roles.isEmpty();
    }
}
