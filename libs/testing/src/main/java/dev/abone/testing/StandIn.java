package dev.abone.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.abone.runtime.json.Json;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** An HTTP server on loopback that answers as it is told, and notes its calls. Any other path is answered 503, as by a service that is down. */
public final class StandIn implements AutoCloseable {
    private static final String HOST = "127.0.0.1";
    private static final Answer DOWN = new Answer(503, Map.of(), "{}");

    static {
        // Otherwise each body waits some 40 ms for its headers to be acknowledged.
        System.setProperty("sun.net.httpserver.nodelay", "true");
    }

    public record Call(String method, String path, Headers headers, String body) {}

    private record Answer(int status, Map<String, String> headers, String json) {}

    private final Map<String, Answer> answers = new ConcurrentHashMap<>();
    private final List<Call> calls = new CopyOnWriteArrayList<>();
    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);

    public StandIn() throws IOException {
        server.createContext("/", this::serve);
        server.start();
    }

    public String url(String path) {
        return "http://" + HOST + ":" + server.getAddress().getPort() + path;
    }

    /** With 200, and the body in Abone's JSON. */
    public void answer(String path, Object body) {
        answers.put(path, new Answer(200, Map.of(), Json.write(body)));
    }

    /** With 200, and the text as it is. */
    public void answerText(String path, String text) {
        answers.put(path, new Answer(200, Map.of(), text));
    }

    /** With no body. */
    public void answer(String path, int status, Map<String, String> headers) {
        answers.put(path, new Answer(status, headers, ""));
    }

    public List<Call> calls() {
        return List.copyOf(calls);
    }

    public List<Call> callsTo(String path) {
        return calls.stream().filter(call -> call.path().equals(path)).toList();
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            String path = exchange.getRequestURI().getPath();
            Answer answer = answers.getOrDefault(path, DOWN);
            calls.add(new Call(
                    exchange.getRequestMethod(),
                    path,
                    exchange.getRequestHeaders(),
                    new String(exchange.getRequestBody().readAllBytes(), UTF_8)));
            byte[] body = answer.json().getBytes(UTF_8);
            exchange.getResponseHeaders().add("Content-Type", "application/json");
            answer.headers().forEach(exchange.getResponseHeaders()::add);
            exchange.sendResponseHeaders(answer.status(), body.length == 0 ? -1 : body.length);
            exchange.getResponseBody().write(body);
        }
    }
}
