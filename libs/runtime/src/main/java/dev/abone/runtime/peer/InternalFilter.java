package dev.abone.runtime.peer;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.abone.runtime.config.Settings;
import dev.abone.values.problem.Problem;
import jakarta.ws.rs.core.HttpHeaders;
import java.security.MessageDigest;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

class InternalFilter {
    private final byte[] expected;

    InternalFilter(Settings settings) {
        expected = settings.internalToken().getBytes(UTF_8);
    }

    @Internal
    @ServerRequestFilter
    void requireToken(HttpHeaders headers) {
        String given = headers.getHeaderString(Peers.TOKEN_HEADER);
        if (given == null || !MessageDigest.isEqual(expected, given.getBytes(UTF_8))) {
            throw Problem.unauthorized("invalid_token", "This route is for Abone's own services.");
        }
    }
}
