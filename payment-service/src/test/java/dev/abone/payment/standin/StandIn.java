package dev.abone.payment.standin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.security.GeneralSecurityException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** A provider on loopback. It holds state, refuses what the real one would, and keeps its own record of money moved. */
public abstract class StandIn implements AutoCloseable {
    protected static final ObjectMapper JSON = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES, JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
            .build();

    /** What befalls the next request that would move money. */
    public enum Fault {
        NO_ANSWER_AFTER_ACTING,
        SERVER_ERROR,
        THROTTLING,
        /** It acts, and keeps the connection open without a word. */
        SILENCE_AFTER_ACTING
    }

    public enum Card {
        GOOD,
        EMPTY,
        STOLEN,
        /** Saved under another account, or deleted. */
        UNKNOWN
    }

    public record Message(Map<String, String> headers, String body) {}

    public record Reply(int status, JsonNode body) {}

    public record Request(String method, String path, String query, Map<String, String> headers, String body) {
        public JsonNode json() {
            return body.isEmpty() ? JSON.createObjectNode() : object(body);
        }

        public Map<String, String> form() {
            return Pattern.compile("&")
                    .splitAsStream(method.equals("GET") ? query : body)
                    .filter(pair -> !pair.isEmpty())
                    .map(pair -> pair.split("=", 2))
                    .collect(toMap(
                            pair -> URLDecoder.decode(pair[0], UTF_8), pair -> URLDecoder.decode(pair[1], UTF_8)));
        }

        public String header(String name) {
            return headers.getOrDefault(name, "");
        }
    }

    /**
     * A line of the provider's own books.
     *
     * @param amount negative for a refund, which has no fee
     * @param reference what Abone sent with it; empty for what was done in the panel
     */
    protected record Moved(
            String id,
            LocalDate day,
            String paymentId,
            String reference,
            BigDecimal amount,
            String currency,
            boolean chargeback) {
        public boolean isPayment() {
            return amount.signum() > 0 && !chargeback;
        }

        public BigDecimal fee() {
            return isPayment() ? feeOn(amount) : BigDecimal.ZERO;
        }

        public BigDecimal net() {
            return amount.subtract(fee());
        }
    }

    protected record PaidOut(String id, LocalDate day, BigDecimal amount, String currency, boolean failed) {}

    /** The day that its books are on. */
    public volatile LocalDate today = LocalDate.of(2020, 1, 6);

    protected final List<Moved> books = new CopyOnWriteArrayList<>();
    protected final List<PaidOut> payouts = new CopyOnWriteArrayList<>();

    /** Amounts as they were on the wire, each with its currency. */
    public final List<String> taken = new CopyOnWriteArrayList<>();

    public final List<String> refunded = new CopyOnWriteArrayList<>();
    /** The names of the cards that it was told to delete. */
    public final List<String> deleted = new CopyOnWriteArrayList<>();

    /** While it is set, the keys are good and the account may not take money. */
    public volatile boolean restricted;

    /** What was wrong with requests, by the provider's rules. */
    public final List<String> complaints = new CopyOnWriteArrayList<>();

    private final AtomicReference<Fault> next = new AtomicReference<>();
    private final HttpServer server;
    private int lastNumber = 7000;

    protected StandIn() {
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.createContext("/", this::serve);
        server.start();
    }

    public abstract Map<String, String> credentials();

    public abstract String token(Card card);

    /** The customer pays on the hosted page. Gives the callback that the provider then sends. */
    public abstract Message pay(String checkoutId);

    /** The customer enters a good card on the page for saving one. */
    public void enterCard(String pageId) {
        throw new UnsupportedOperationException("It has no such page");
    }

    /** Staff refund in the provider's own panel. */
    public abstract void refundInPanel(String paymentId, String amount);

    /** Sends all that it holds in that currency to the bank, and gives the amount. */
    public synchronized BigDecimal payOut(String currency) {
        BigDecimal held = Stream.concat(
                        books.stream()
                                .filter(moved -> moved.currency().equals(currency))
                                .map(Moved::net),
                        payouts.stream()
                                .filter(paid -> paid.currency().equals(currency) && !paid.failed())
                                .map(paid -> paid.amount().negate()))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        payouts.add(new PaidOut("po" + payouts.size(), today, held, currency, false));
        return held;
    }

    /** The bank sends it back. */
    public synchronized void failLastPayout() {
        PaidOut last = payouts.remove(payouts.size() - 1);
        payouts.add(new PaidOut(last.id(), last.day(), last.amount(), last.currency(), true));
    }

    protected Moved book(String paymentId, String reference, BigDecimal amount, String currency) {
        return book(paymentId, reference, amount, currency, false);
    }

    protected Moved book(String paymentId, String reference, BigDecimal amount, String currency, boolean chargeback) {
        Moved moved =
                new Moved(Integer.toString(++lastNumber), today, paymentId, reference, amount, currency, chargeback);
        books.add(moved);
        return moved;
    }

    protected List<Moved> bookedOn(LocalDate day) {
        return books.stream().filter(moved -> moved.day().equals(day)).toList();
    }

    /** Pages are two rows long, and count from 1. */
    protected static <T> List<T> page(List<T> rows, int number) {
        return rows.stream().skip(2L * (number - 1)).limit(2).toList();
    }

    protected static int pagesOf(List<?> rows) {
        return (rows.size() + 1) / 2;
    }

    /** The bank lets a hold go. */
    public void lapse(String paymentId) {
        throw new UnsupportedOperationException("It does not show that");
    }

    /** Every stand-in keeps 2.99% and 0.25. */
    protected static BigDecimal feeOn(BigDecimal amount) {
        return amount.multiply(new BigDecimal("0.0299"))
                .add(new BigDecimal("0.25"))
                .setScale(2, RoundingMode.HALF_UP);
    }

    protected abstract boolean movesMoney(Request request);

    protected abstract Reply answer(Request request);

    protected Reply throttled() {
        return reply(429, "{}");
    }

    public String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    public void suffer(Fault fault) {
        next.set(fault);
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private synchronized void serve(HttpExchange exchange) throws IOException {
        Map<String, String> headers = exchange.getRequestHeaders().entrySet().stream()
                .collect(toMap(
                        header -> header.getKey().toLowerCase(Locale.ROOT),
                        header -> header.getValue().get(0)));
        Request request = new Request(
                exchange.getRequestMethod(),
                exchange.getRequestURI().getPath(),
                requireNonNullElse(exchange.getRequestURI().getRawQuery(), ""),
                headers,
                new String(exchange.getRequestBody().readAllBytes(), UTF_8));
        Fault fault = movesMoney(request) ? next.getAndSet(null) : null;
        Reply reply = fault == Fault.THROTTLING
                ? throttled()
                : fault == Fault.SERVER_ERROR ? reply(503, "{}") : checked(request);
        if (fault == Fault.SILENCE_AFTER_ACTING) {
            return;
        }
        // Closed with nothing sent, the exchange drops its connection.
        try (exchange) {
            if (fault != Fault.NO_ANSWER_AFTER_ACTING) {
                byte[] body = reply.body().toString().getBytes(UTF_8);
                exchange.sendResponseHeaders(reply.status(), body.length);
                exchange.getResponseBody().write(body);
            }
        }
    }

    private Reply checked(Request request) {
        try {
            return answer(request);
        } catch (RuntimeException e) {
            complaints.add(request.path() + ": " + e);
            return reply(400, "{}");
        }
    }

    protected static void require(boolean holds, String rule) {
        if (!holds) {
            throw new IllegalArgumentException(rule);
        }
    }

    protected static Reply reply(int status, String loose, Object... values) {
        return new Reply(status, object(loose, values));
    }

    protected static ObjectNode object(String loose, Object... values) {
        try {
            return (ObjectNode) JSON.readTree(values.length == 0 ? loose : String.format(Locale.ROOT, loose, values));
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException(e);
        }
    }

    protected static byte[] hmac(String key, String text) {
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(key.getBytes(UTF_8), "HmacSHA256"));
            return mac.doFinal(text.getBytes(UTF_8));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
