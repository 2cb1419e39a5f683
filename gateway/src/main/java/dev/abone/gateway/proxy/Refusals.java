package dev.abone.gateway.proxy;

import dev.abone.runtime.http.Failures;
import dev.abone.runtime.http.ProblemDetails;
import dev.abone.runtime.json.Json;
import dev.abone.values.problem.Problem;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelOption;
import io.netty.handler.codec.http2.Http2Error;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.http.HttpVersion;
import io.vertx.core.net.impl.ConnectionBase;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.concurrent.atomic.AtomicLong;

/** Answers with problem details outside a REST resource. */
final class Refusals {
    private static final long MOST_BYTES_DRAINED = 256L * 1024 * 1024;

    private Refusals() {}

    static void send(HttpServerRequest request, Throwable failure) {
        HttpServerResponse response = request.response();
        if (response.closed() || response.ended()) {
            return;
        }
        if (response.headWritten()) {
            cutOff(request);
            return;
        }
        Problem problem = Failures.asProblem(failure);
        problem.headers().forEach(response::putHeader);
        response.setStatusCode(problem.status())
                .putHeader(HttpHeaders.CONTENT_TYPE, ProblemDetails.MEDIA_TYPE)
                .end(Json.write(ProblemDetails.of(problem)));
        drain(request);
    }

    /** Breaks off an answer that has begun, in a way that no client can take for its end. */
    static void cutOff(HttpServerRequest request) {
        if (request.version() == HttpVersion.HTTP_2) {
            request.response().reset(Http2Error.CANCEL.code());
            return;
        }
        // Vert.x's own close would first wait for the client to read all that has been written.
        ChannelHandlerContext socket = ((ConnectionBase) request.connection()).channelHandlerContext();
        if (socket.channel().isOpen()) {
            socket.channel().config().setOption(ChannelOption.SO_LINGER, 0);
            ChannelFuture unused = socket.close();
        }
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
