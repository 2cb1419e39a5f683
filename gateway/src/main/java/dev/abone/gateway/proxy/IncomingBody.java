package dev.abone.gateway.proxy;

import dev.abone.values.problem.Problem;
import io.quarkus.logging.Log;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpVersion;
import io.vertx.ext.web.RoutingContext;
import java.time.Duration;

/** One body on its way in, until it is whole or its client has left, fallen silent or sent too much. */
final class IncomingBody {
    private final RoutingContext exchange;
    private final HttpServerRequest request;
    private final long limitBytes;
    private final Duration patience;
    private final RequestTimer silence;
    private final Body body;
    private final Promise<Body> whole = Promise.promise();

    IncomingBody(RoutingContext exchange, long limitBytes, Duration patience, SharedCapacity disk) {
        this.exchange = exchange;
        this.request = exchange.request();
        this.limitBytes = limitBytes;
        this.patience = patience;
        this.silence = new RequestTimer(exchange.vertx());
        Context context = exchange.vertx().getOrCreateContext();
        this.body = new Body(
                exchange.vertx().fileSystem(), disk.share(() -> context.runOnContext(unused -> failForRoom())));
    }

    /** The request must have been paused since it came. Whoever gets the body discards it. */
    Future<Body> await() {
        // When a client leaves, Quarkus resumes its request, and what it had sent is lost.
        if (request.response().closed() || request.isEnded()) {
            return Future.failedFuture(brokenOff());
        }
        if (request.headers().contains(HttpHeaders.EXPECT, HttpHeaders.CONTINUE, true)
                && request.version() != HttpVersion.HTTP_1_0) {
            request.response().writeContinue();
        }
        request.response().closeHandler(unused -> fail(brokenOff()));
        request.exceptionHandler(unused -> fail(brokenOff())).handler(this::add).endHandler(unused -> finish());
        listen();
        return whole.future();
    }

    private void listen() {
        if (!isOver()) {
            silence.set(patience, this::failForSilence);
            request.resume();
        }
    }

    private void add(Buffer chunk) {
        if (isOver()) {
            return;
        }
        if (body.length() + chunk.length() > limitBytes) {
            fail(Problem.tooLarge(limitBytes));
            return;
        }
        request.pause();
        silence.clear();
        body.add(chunk).onComplete(unused -> listen(), this::failForDisk);
    }

    private void finish() {
        if (!isOver()) {
            silence.clear();
            body.markWhole();
            whole.complete(body);
        }
    }

    private void failForSilence() {
        if (request.version() != HttpVersion.HTTP_2) {
            request.response().putHeader(HttpHeaders.CONNECTION, HttpHeaders.CLOSE);
            exchange.addEndHandler(unused -> request.connection().close());
        }
        fail(new Problem(408, "request_timeout", "The rest of the body did not come. Nothing was done."));
    }

    private void failForDisk(Throwable cause) {
        if (!isOver()) {
            Log.warnf("A large body could not be kept in the temporary folder: %s", cause.toString());
            failForRoom();
        }
    }

    private void failForRoom() {
        fail(Problem.unavailable("There is no room for a large body just now. Nothing was done. Try again."));
    }

    private void fail(Problem problem) {
        if (!isOver()) {
            silence.clear();
            body.discard();
            whole.fail(problem);
        }
    }

    private boolean isOver() {
        return whole.future().isComplete();
    }

    private static Problem brokenOff() {
        return Problem.unreadable("The request was broken off.");
    }
}
