package dev.abone.invoice.standin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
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
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Paraşüt on loopback. Like the real one it has no idempotency: whatever is sent twice is made twice. */
public final class ParasutStandIn implements AutoCloseable {
    public static final String ACCOUNT =
            "{active: true, company_id: 115, account_id: 7, card_account_id: 8, credentials: {client_id: 'id', client_secret: 'gizli', refresh_token: '%s'}}";
    private static final long GAP_MILLIS = 25;

    /** What the service is to leave between two requests. It has the margin that the real setting has. */
    public static final Duration REQUEST_GAP = Duration.ofMillis(GAP_MILLIS * 6 / 5);

    private static final JsonMapper LOOSE = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES, JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
            .build();

    /** Each account has one currency. */
    private static final Map<String, String> ACCOUNTS = Map.of("7", "TRL", "8", "TRL", "9", "GBP");

    private static final Set<String> VAT_RATES = Set.of("0", "1", "10", "20");

    /** What befalls the next POST to a collection. */
    public enum Fault {
        ANSWER_LOST,
        REQUEST_LOST,
        THROTTLED,
        JOB_FAILS,
        MISCOUNTS,
        MISCOUNTS_AND_ANSWER_LOST
    }

    public final Set<String> inboxes = ConcurrentHashMap.newKeySet();

    private final List<String> complaints = new ArrayList<>();
    private final Map<String, String> lastPosted = new TreeMap<>();
    private final Map<String, Fault> faults = new ConcurrentHashMap<>();
    private final List<ObjectNode> records = new ArrayList<>();
    private final Map<String, Integer> reads = new TreeMap<>();
    private final Set<String> polled = new HashSet<>();
    private final Deque<Long> lastRequests = new ArrayDeque<>();
    private final Optional<ParasutSpec> spec = ParasutSpec.ifAtHand();
    private final HttpServer server;
    private int generation;
    private boolean signedIn;

    private record Reply(int status, Object body) {}

    public ParasutStandIn() {
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.createContext("/", this::serve);
        server.start();
    }

    public String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    /** The one that works now. Each use replaces it. */
    public synchronized String refreshToken() {
        return "refresh-" + generation;
    }

    public synchronized void expireAccessToken() {
        signedIn = false;
    }

    public void suffer(String collection, Fault fault) {
        faults.put(collection, fault);
    }

    /** The records of a type whose JSON holds that text. */
    public synchronized List<ObjectNode> all(String type, String text) {
        return records.stream()
                .filter(record -> record.path("type").asText().equals(type)
                        && record.toString().contains(text))
                .toList();
    }

    /** What the accountant or the buyer does to a record at Paraşüt. */
    public synchronized void change(JsonNode record, String attributes) {
        records.get(record.get("id").asInt()).withObject("/attributes").setAll((ObjectNode) json(attributes));
    }

    public synchronized void delete(JsonNode record) {
        records.get(record.get("id").asInt()).removeAll();
    }

    /** How often a record has been read by its id. */
    public synchronized int readsOf(JsonNode record) {
        return reads.getOrDefault(record.get("id").asText(), 0);
    }

    /** The types of what has been made for the sales invoices of one of Abone's. */
    public synchronized List<String> madeFor(String invoiceId) {
        return all("sales_invoices", invoiceId).stream()
                .flatMap(sale -> Stream.concat(
                        Stream.of(sale),
                        records.stream().filter(other -> other.path("sale").equals(sale.get("id")))))
                .map(record -> record.path("type").asText())
                .toList();
    }

    /** The body of the latest POST to a collection. */
    public synchronized String lastPostedTo(String collection) {
        return lastPosted.get(collection);
    }

    /** What was wrong with the requests since this was last asked. */
    public synchronized List<String> takeComplaints() {
        List<String> taken = List.copyOf(complaints);
        complaints.clear();
        return taken;
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private synchronized void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            String path = exchange.getRequestURI().getPath();
            Fault fault = exchange.getRequestMethod().equals("POST")
                    ? faults.remove(path.substring(path.lastIndexOf('/') + 1))
                    : null;
            Reply reply = fault == Fault.THROTTLED
                    ? new Reply(429, "{}")
                    : fault == Fault.REQUEST_LOST ? null : answer(exchange, path, fault);
            if (reply != null && fault != Fault.ANSWER_LOST && fault != Fault.MISCOUNTS_AND_ANSWER_LOST) {
                byte[] body = reply.body().toString().getBytes(UTF_8);
                exchange.sendResponseHeaders(reply.status(), body.length == 0 ? -1 : body.length);
                exchange.getResponseBody().write(body);
            }
        }
    }

    private Reply answer(HttpExchange exchange, String path, Fault fault) throws IOException {
        String text = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
        if (path.startsWith("/files/")) {
            return new Reply(200, "%PDF-1.7 " + path);
        }
        countRequest();
        if (path.equals("/oauth/token")) {
            return token(form(text));
        }
        if (!signedIn
                || !("Bearer access-" + generation)
                        .equals(exchange.getRequestHeaders().getFirst("Authorization"))) {
            return new Reply(401, "{}");
        }
        Map<String, String> query =
                form(requireNonNullElse(exchange.getRequestURI().getRawQuery(), ""));
        JsonNode body = json(text.isEmpty() ? "{}" : text);
        spec.ifPresent(judge -> judge.faults(exchange.getRequestMethod(), path, query.keySet(), body)
                .forEach(found -> complaints.add(path + ": " + found)));
        List<String> parts = List.of(path.replaceFirst("^/v4/115/", "").split("/", -1));
        if (text.isEmpty()) {
            return parts.size() == 1 ? list(parts.get(0), query) : read(parts);
        }
        if (exchange.getRequestMethod().equals("PUT")) {
            ObjectNode record = records.get(Integer.parseInt(parts.get(1)));
            record.withObject("/attributes").setAll((ObjectNode) body.at("/data/attributes"));
            return new Reply(200, data(record));
        }
        lastPosted.put(parts.get(parts.size() - 1), text);
        if (!VAT_RATES.containsAll(body.findValuesAsText("vat_rate"))) {
            return new Reply(422, json("{errors: [{title: 'vat_rate', detail: 'listede yok'}]}"));
        }
        return new Reply(201, data(create(parts, (ObjectNode) body.get("data"), fault)));
    }

    /** Ten requests in ten gaps, as the real one allows ten in ten seconds. */
    private void countRequest() {
        lastRequests.add(System.nanoTime());
        if (lastRequests.size() > 10
                && lastRequests.getLast() - lastRequests.remove()
                        < Duration.ofMillis(10 * GAP_MILLIS).toNanos()) {
            complaints.add("the rate limit was broken");
        }
    }

    private Reply token(Map<String, String> form) {
        if (!"gizli".equals(form.get("client_secret")) || !refreshToken().equals(form.get("refresh_token"))) {
            return new Reply(401, "{}");
        }
        signedIn = true;
        generation++;
        return new Reply(
                200,
                json("{access_token: 'access-%d', refresh_token: '%s', expires_in: 7200}", generation, refreshToken()));
    }

    /** Archived records are listed only when they are asked for, and untrackable ones never. */
    private Reply list(String type, Map<String, String> query) {
        Stream<? extends JsonNode> rows = type.equals("e_invoice_inboxes")
                ? inboxes.stream()
                        .map(vkn -> json(
                                "{id: '1', attributes: {vkn: '%s', e_invoice_address: 'urn:mail:pk@example.com', address_registered_at: '2020-01-01T00:00:00Z'}}",
                                vkn))
                : all(type, "").stream();
        return new Reply(
                200,
                data(rows.filter(row -> isListed(row.path("attributes"), query)).toList()));
    }

    private static boolean isListed(JsonNode attributes, Map<String, String> query) {
        return !attributes.path("untrackable").asBoolean()
                && (query.containsKey("filter[archived]")
                        || !attributes.path("archived").asBoolean())
                && query.entrySet().stream()
                        .filter(given -> given.getKey().startsWith("filter"))
                        .allMatch(filter -> attributes
                                .path(filter.getKey().replaceAll("filter\\[|]", ""))
                                .asText()
                                .equals(filter.getValue()));
    }

    private Reply read(List<String> parts) {
        if (parts.get(0).equals("accounts")) {
            return ACCOUNTS.containsKey(parts.get(1))
                    ? new Reply(200, json("{data: {attributes: {currency: '%s'}}}", ACCOUNTS.get(parts.get(1))))
                    : new Reply(404, "{}");
        }
        ObjectNode record = records.get(Integer.parseInt(parts.get(1)));
        reads.merge(parts.get(1), 1, Integer::sum);
        if (record.isEmpty()) {
            return new Reply(404, "{}");
        }
        if (parts.size() == 3) {
            return polled.add(parts.get(1))
                    ? new Reply(204, "")
                    : new Reply(200, json("{data: {attributes: {url: '%s/files/%s'}}}", url(), parts.get(1)));
        }
        if (parts.get(0).equals("trackable_jobs") && polled.add(parts.get(1))) {
            return new Reply(200, json("{data: {attributes: {status: 'pending'}}}"));
        }
        JsonNode document = record.at("/relationships/active_e_document/data/id");
        return new Reply(
                200,
                json(
                        "{data: %s, included: [%s]}",
                        record, document.isMissingNode() ? "" : records.get(document.asInt())));
    }

    private ObjectNode create(List<String> parts, ObjectNode record, Fault fault) {
        if (parts.get(0).startsWith("e_")) {
            return fault == Fault.JOB_FAILS ? job("{status: 'error', errors: ['Kontör yetersiz']}") : issue(record);
        }
        BigDecimal error = (fault == Fault.MISCOUNTS || fault == Fault.MISCOUNTS_AND_ANSWER_LOST)
                ? BigDecimal.ONE
                : BigDecimal.ZERO;
        if (parts.size() == 3) {
            ObjectNode sale = records.get(Integer.parseInt(parts.get(1))).withObject("/attributes");
            checkCurrency(sale, record.path("attributes"));
            if (record.at("/attributes/amount")
                            .decimalValue()
                            .compareTo(sale.get("remaining").decimalValue())
                    > 0) {
                complaints.add("a payment is more than its invoice has remaining");
            }
            sale.put(
                    "remaining",
                    sale.get("remaining")
                            .decimalValue()
                            .subtract(record.at("/attributes/amount").decimalValue())
                            .add(error));
            record.put("sale", parts.get(1));
        } else if (parts.get(0).equals("sales_invoices")) {
            total(record, error);
        }
        return keep(record);
    }

    /** The rate is from the invoice's currency to the account's. Which of the two the amount is in, the Swagger file does not say. */
    private void checkCurrency(JsonNode sale, JsonNode payment) {
        if (!sale.path("currency")
                .asText()
                .equals(ACCOUNTS.get(payment.path("account_id").asText()))) {
            complaints.add("a payment went to an account of another currency");
        } else if (payment.has("exchange_rate")
                && payment.get("exchange_rate").decimalValue().compareTo(BigDecimal.ONE) != 0) {
            complaints.add("a payment in its account's currency has a rate");
        }
    }

    /** VAT is rounded once for each rate. */
    private static void total(ObjectNode sale, BigDecimal error) {
        Map<BigDecimal, BigDecimal> byRate = new TreeMap<>();
        for (JsonNode line : sale.at("/relationships/details/data").findValues("attributes")) {
            BigDecimal amount = line.get("quantity")
                    .decimalValue()
                    .multiply(line.get("unit_price").decimalValue())
                    .subtract(line.get("discount_value").decimalValue());
            byRate.merge(line.get("vat_rate").decimalValue(), amount, BigDecimal::add);
        }
        BigDecimal net = byRate.values().stream().reduce(error, BigDecimal::add);
        BigDecimal vat = byRate.entrySet().stream()
                .map(group -> group.getValue()
                        .multiply(group.getKey())
                        .movePointLeft(2)
                        .setScale(2, RoundingMode.HALF_UP))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        sale.withObject("/attributes")
                .put("total_vat", vat)
                .put("net_total", net.add(vat))
                .put("remaining", net.add(vat));
    }

    private ObjectNode issue(ObjectNode document) {
        boolean archived = document.path("type").asText().equals("e_archives");
        JsonNode saleId =
                document.at(archived ? "/relationships/sales_invoice/data/id" : "/relationships/invoice/data/id");
        keep(document.set("sale", saleId))
                .withObject("/attributes")
                .put("uuid", UUID.randomUUID().toString())
                .put("status", archived ? "sent" : "successful")
                .put(
                        archived ? "invoice_number" : "external_id",
                        String.format(Locale.ROOT, "PRS2027%09d", records.size()));
        records.get(saleId.asInt())
                .withObject("/relationships/active_e_document/data")
                .put("id", document.get("id").asText())
                .set("type", document.get("type"));
        return job("{status: 'done'}");
    }

    private ObjectNode job(String attributes) {
        return keep((ObjectNode) json("{type: 'trackable_jobs', attributes: %s}", attributes));
    }

    private ObjectNode keep(ObjectNode record) {
        records.add(record.put("id", String.valueOf(records.size())));
        return record;
    }

    @SuppressWarnings("AnnotateFormatMethod") // A text without values is taken as it is.
    private static JsonNode json(String loose, Object... values) {
        try {
            return LOOSE.readTree(values.length == 0 ? loose : String.format(Locale.ROOT, loose, values));
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException(e);
        }
    }

    private static String data(Object value) {
        return "{\"data\": " + value + "}";
    }

    private static Map<String, String> form(String encoded) {
        return Pattern.compile("&")
                .splitAsStream(encoded)
                .filter(pair -> !pair.isEmpty())
                .map(pair -> pair.split("=", 2))
                .collect(toMap(pair -> URLDecoder.decode(pair[0], UTF_8), pair -> URLDecoder.decode(pair[1], UTF_8)));
    }
}
