package dev.abone.gateway.proxy;

import dev.abone.common.http.Failures;
import dev.abone.common.http.ProblemDetails;
import dev.abone.common.json.Json;
import dev.abone.common.problem.Problem;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.concurrent.atomic.AtomicLong;

/** Answers with problem details outside a REST resource. */
final class Refusals {
    private static final long MOST_BYTES_DRAINED = 256L * 1024 * 1024;

    private Refusals() {}

    static void send(HttpServerRequest request, Throwable failure) {
        HttpServerResponse response = request.response();
        if (response.headWritten()) {
            response.reset();
            return;
        }
        if (response.closed()) {
            return;
        }
        Problem problem = Failures.asProblem(failure);
        problem.headers().forEach(response::putHeader);
        response.setStatusCode(problem.status())
                .putHeader(HttpHeaders.CONTENT_TYPE, ProblemDetails.MEDIA_TYPE)
                .end(Json.write(ProblemDetails.of(problem)));
        drain(request);
    }

    /** Many clients read the answer only once they have sent everything. */
    private static void drain(HttpServerRequest request) {
        if (request.isEnded()) {
            return;
        }
        AtomicLong drained = new AtomicLong();
        request.handler(chunk -> {
                    if (drained.addAndGet(chunk.length()) > MOST_BYTES_DRAINED) {
                        request.connection().close();
                    }
                })
                .endHandler(null)
                .exceptionHandler(ignored -> {})
                .resume();
    }
}
