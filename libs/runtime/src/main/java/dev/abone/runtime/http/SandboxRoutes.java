package dev.abone.runtime.http;

import static java.util.stream.Collectors.joining;

import dev.abone.runtime.config.Settings;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.core.UriInfo;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/**
 * Outside a sandbox, nothing is found under {@code /v1/sandbox}. Quarkus settles its routes while a native image is built, so
 * they are always there, and this scope puts off reading the setting until the first request.
 */
@ApplicationScoped
public class SandboxRoutes {
    private static final String PREFIX = "/v1/sandbox/";

    private final boolean sandbox;

    public SandboxRoutes(Settings settings) {
        sandbox = settings.sandbox().enabled();
    }

    @ServerRequestFilter(preMatching = true)
    public void hideOutsideSandbox(RoutingContext request, UriInfo uri) {
        if (!sandbox && routedPath(request.normalizedPath(), uri).startsWith(PREFIX)) {
            throw new NotFoundException();
        }
    }

    /** A path that has matrix parameters is routed by its decoded segments, without them. */
    private static String routedPath(String path, UriInfo uri) {
        return path.contains(";")
                ? uri.getPathSegments().stream()
                        .map(segment -> "/" + segment.getPath())
                        .collect(joining())
                        .replaceAll("/+", "/")
                : path;
    }
}
