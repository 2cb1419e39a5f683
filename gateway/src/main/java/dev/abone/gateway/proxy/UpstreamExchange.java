package dev.abone.gateway.proxy;

import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.http.HttpVersion;
import java.time.Duration;
import java.util.concurrent.TimeoutException;

/**
 * One request's use of a pooled connection: the whole request goes out, and the answer is streamed to the client.
 *
 * <p>A service is not told that a client has left, as Quarkus would cancel its work between any two steps. Its answer is
 * read and thrown away, and only a long one is cut short.
 */
final class UpstreamExchange {
    private static final int MOST_BYTES_THROWN_AWAY = 256 * 1024;

    private final Context context;
    private final HttpServerRequest request;
    private final HttpServerResponse client;
    private final HttpClientRequest service;
    private final Duration serviceSilence;
    private final ProxyLimits limits;
    private final SharedCapacity.Share slowReader;
    private final RequestTimer alarm;
    private final Promise<Void> outcome = Promise.promise();

    private boolean sent;
    private boolean answered;
    private boolean paused;
    private boolean clientGone;
    private long thrownAway;

    UpstreamExchange(
            Context context,
            HttpServerRequest request,
            HttpClientRequest service,
            Duration serviceSilence,
            ProxyLimits limits,
            SharedCapacity slowReaders) {
        this.context = context;
        this.request = request;
        this.client = request.response();
        this.service = service;
        this.serviceSilence = serviceSilence;
        this.limits = limits;
        this.slowReader = slowReaders.share(() -> context.runOnContext(unused -> cutOffIfPaused()));
        this.alarm = new RequestTimer(context.owner());
    }

    /** Fails only for what the service did or left undone. */
    Future<Void> run(Body body) {
        // Its failures reach the response too. Without a handler each would be logged as an error.
        service.exceptionHandler(reported -> {});
        if (client.closed()) {
            // With nothing sent, this hands the connection back as it is.
            service.reset();
            return Future.succeededFuture();
        }
        client.closeHandler(unused -> loseClient());
        service.response().onComplete(this::receive, this::fail);
        if (body.length() > 0) {
            service.putHeader(HttpHeaders.CONTENT_LENGTH, Long.toString(body.length()));
        }
        awaitService();
        body.read(service::write).onComplete(this::sendLast, unused -> closeUnlessHandedBack());
        return outcome.future();
    }

    private void sendLast(Buffer piece) {
        sent = true;
        if (piece.length() == 0) {
            service.end();
        } else {
            service.end(piece);
        }
    }

    private void receive(HttpClientResponse answer) {
        awaitService();
        answer.exceptionHandler(this::fail)
                .handler(chunk -> pass(answer, chunk))
                .endHandler(unused -> finish(answer));
    }

    private void pass(HttpClientResponse answer, Buffer chunk) {
        if (isOver()) {
            return;
        }
        awaitService();
        if (clientGone) {
            throwAway(chunk);
            return;
        }
        if (!client.headWritten()) {
            ForwardedHeaders.passBack(answer, client);
            ForwardedHeaders.allowAnyLength(client);
        }
        client.write(chunk);
        if (client.writeQueueFull() && !clientGone) {
            awaitClient(answer);
        }
    }

    private void throwAway(Buffer chunk) {
        thrownAway += chunk.length();
        if (thrownAway > MOST_BYTES_THROWN_AWAY) {
            end();
            outcome.complete();
        }
    }

    private void finish(HttpClientResponse answer) {
        answered = true;
        if (isOver()) {
            return;
        }
        end();
        if (!clientGone) {
            endAnswer(answer);
        }
        outcome.complete();
    }

    private void endAnswer(HttpClientResponse answer) {
        if (!client.headWritten()) {
            ForwardedHeaders.passBack(answer, client);
        }
        client.end();
        if (request.version() == HttpVersion.HTTP_1_0 && !ForwardedHeaders.hasLength(client)) {
            request.connection().close();
        }
    }

    private void awaitService() {
        alarm.set(serviceSilence, () -> fail(new TimeoutException()));
    }

    private void awaitClient(HttpClientResponse answer) {
        paused = true;
        answer.pause();
        client.drainHandler(unused -> readOn());
        alarm.set(limits.slowAfter(), () -> {
            slowReader.take(1);
            alarm.set(limits.clientSilence().minus(limits.slowAfter()), this::cutOffIfPaused);
        });
    }

    private void readOn() {
        if (!paused) {
            return;
        }
        paused = false;
        slowReader.giveBack();
        if (!isOver()) {
            awaitService();
        }
        service.response().result().resume();
    }

    private void cutOffIfPaused() {
        if (paused) {
            loseClient();
            Refusals.cutOff(request);
        }
    }

    private void loseClient() {
        clientGone = true;
        readOn();
    }

    private void fail(Throwable failure) {
        if (!isOver()) {
            end();
            outcome.fail(failure);
        }
    }

    private void end() {
        readOn();
        alarm.clear();
        if (!(sent && answered)) {
            closeUnlessHandedBack();
        }
    }

    /**
     * Vert.x hands a connection to the next request as soon as an answer's last byte is in, though some may still be
     * queued here. So the queue gets its turn first. And the connection is closed, which takes it out of the pool at once:
     * a reset would close it a moment later, whoever has it by then.
     */
    private void closeUnlessHandedBack() {
        context.runOnContext(unused -> {
            if (!(sent && answered)) {
                service.connection().close();
            }
        });
    }

    private boolean isOver() {
        return outcome.future().isComplete();
    }
}
