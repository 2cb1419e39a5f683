package dev.abone.gateway.proxy;

import dev.abone.runtime.clock.BusinessClock;
import dev.abone.runtime.http.Requests;
import dev.abone.runtime.trace.TraceContext;
import dev.abone.values.problem.Problem;
import io.netty.handler.codec.DateFormatter;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import java.util.Date;
import java.util.List;

/** What passes through the gateway of a request's headers, and of an answer's status and headers. */
final class ForwardedHeaders {
    /** What one side says of its connection is not meant for the other's. */
    private static final List<String> HOP_BY_HOP = List.of(
            "Connection",
            "Keep-Alive",
            "Proxy-Authenticate",
            "Proxy-Authorization",
            "TE",
            "Trailer",
            "Transfer-Encoding",
            "Upgrade");

    private ForwardedHeaders() {}

    /** HTTP/2 lets values in that HTTP/1.1 refuses. Vert.x would find that out with a connection in hand, and keep it. */
    static MultiMap toPassOn(HttpServerRequest request) {
        try {
            return endToEnd(request.headers())
                    .remove(HttpHeaders.HOST)
                    .remove(HttpHeaders.EXPECT)
                    .set(Requests.CLIENT_ADDRESS, request.remoteAddress().host());
        } catch (IllegalArgumentException e) {
            throw Problem.unreadable("A header has a character that is not allowed.");
        }
    }

    static void passBack(HttpClientResponse answer, HttpServerResponse client) {
        client.setStatusCode(answer.statusCode()).setStatusMessage(answer.statusMessage());
        endToEnd(answer.headers())
                .remove(TraceContext.REQUEST_ID)
                .forEach((name, value) -> client.headers().add(name, value));
        client.putHeader(HttpHeaders.DATE, DateFormatter.format(Date.from(BusinessClock.now())));
    }

    static void allowAnyLength(HttpServerResponse client) {
        if (!hasLength(client)) {
            client.setChunked(true);
        }
    }

    static boolean hasLength(HttpServerResponse client) {
        return client.headers().contains(HttpHeaders.CONTENT_LENGTH);
    }

    private static MultiMap endToEnd(MultiMap headers) {
        MultiMap copy = HttpHeaders.headers().addAll(headers);
        HOP_BY_HOP.forEach(copy::remove);
        return copy;
    }
}
