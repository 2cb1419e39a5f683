package dev.abone.gateway.proxy;

import dev.abone.values.digest.Digests;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import java.net.URI;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;

/** A service that answers as its path says, and notes what happens to it. */
final class StandInService {
    static final Buffer LARGE = noise(8_000_000);
    private static final Buffer PIECE = noise(32_000);

    final List<String> begun = new CopyOnWriteArrayList<>();
    final List<String> cutShort = new CopyOnWriteArrayList<>();
    final AtomicInteger connections = new AtomicInteger();
    final URI address;

    private final Promise<Void> released = Promise.promise();
    private final Promise<Void> finished = Promise.promise();

    StandInService(Vertx vertx) {
        int port = Rig.result(vertx.createHttpServer()
                        .connectionHandler(unused -> connections.incrementAndGet())
                        .requestHandler(this::serve)
                        .listen(0, "127.0.0.1"))
                .actualPort();
        address = URI.create("http://127.0.0.1:" + port);
    }

    static Buffer noise(int length) {
        byte[] bytes = new byte[length];
        new Random(length).nextBytes(bytes);
        return Buffer.buffer(bytes);
    }

    /** Lets every request to a held path have its answer. */
    void release() {
        released.complete();
    }

    void finish() {
        finished.complete();
    }

    private void serve(HttpServerRequest request) {
        HttpServerResponse response = request.response();
        begun.add(request.path());
        response.closeHandler(unused -> cutShort.add(request.path()));
        switch (request.path()) {
            case "/held" -> released.future().onSuccess(unused -> response.end("held"));
            case "/held-endless" -> released.future().onSuccess(unused -> pour(response.setChunked(true)));
            case "/endless" -> pour(response.setChunked(true));
            case "/large" -> response.setChunked(true).end(LARGE);
            case "/unfinished" ->
                response.setChunked(true)
                        .write("half")
                        .compose(unused -> finished.future())
                        .onSuccess(unused -> response.end(" and the rest"));
            case "/dying" ->
                response.setChunked(true)
                        .write("half")
                        .compose(unused -> finished.future())
                        .onSuccess(unused -> request.connection().close());
            case "/refusing" -> response.setStatusCode(403).end("no");
            case "/headers" ->
                response.putHeader("Keep-Alive", "timeout=4")
                        .putHeader("ETag", "1")
                        .end(request.uri() + "\n" + request.headers());
            default -> request.body().onSuccess(body -> response.end(Digests.sha256(body.getBytes())));
        }
    }

    private static void pour(HttpServerResponse response) {
        response.write(PIECE).onSuccess(unused -> Vertx.currentContext().runOnContext(next -> pour(response)));
    }
}
