package dev.abone.runtime.peer;

import dev.abone.runtime.trace.TraceContext;
import jakarta.ws.rs.client.ClientRequestContext;
import jakarta.ws.rs.client.ClientRequestFilter;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MultivaluedMap;

/** Shows the internal token, and lets the other service join the current request's trace. */
final class PeerHeaders implements ClientRequestFilter {
    private final String token;

    PeerHeaders(String token) {
        this.token = token;
    }

    @Override
    public void filter(ClientRequestContext request) {
        MultivaluedMap<String, Object> headers = request.getHeaders();
        headers.putSingle(Peers.TOKEN_HEADER, token);
        // A resource may call its JSON plain text, as one does that answers true or false.
        headers.remove(HttpHeaders.ACCEPT);
        TraceContext.passOn(headers::putSingle);
    }
}
