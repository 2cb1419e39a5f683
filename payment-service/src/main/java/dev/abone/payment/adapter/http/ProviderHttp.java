package dev.abone.payment.adapter.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.abone.payment.model.provider.Outcome;
import dev.abone.payment.model.provider.ProviderTimeouts;
import dev.abone.runtime.json.Json;
import dev.abone.values.digest.Digests;
import dev.abone.values.money.Money;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpMethod;
import io.vertx.mutiny.core.buffer.Buffer;
import io.vertx.mutiny.ext.web.client.HttpRequest;
import io.vertx.mutiny.ext.web.client.HttpResponse;
import io.vertx.mutiny.ext.web.client.WebClient;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Currency;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An adapter's way to its provider: the address, the credentials and the pace.
 *
 * @param url in place of the provider's own
 * @param turn completes when the next request may go
 */
public record ProviderHttp(
        WebClient client,
        @Nullable String url,
        boolean testMode,
        Map<String, String> credentials,
        Supplier<Uni<Void>> turn) {
    /** Real providers can take long, and show a payment late. */
    public static final ProviderTimeouts TIMEOUTS =
            new ProviderTimeouts(Duration.ofSeconds(40), Duration.ofMinutes(15), Duration.ofSeconds(10));

    static final String CREDENTIALS_REFUSED = "credentials_refused";

    /** A body that is no JSON, such as a proxy's error page, reads as a missing node. */
    public record Reply(int status, JsonNode json, Function<String, @Nullable String> header) {
        public boolean isOk() {
            return status / 100 == 2;
        }

        /** For a reading that is of no use unless it succeeds. */
        public JsonNode bodyOrFail(String provider, String messageAt) {
            if (!isOk() || !json.isContainerNode()) {
                throw unreadable(provider, messageAt);
            }
            return json;
        }

        public Problem unreadable(String provider, String messageAt) {
            return Problem.unavailable(provider + " cannot be read: "
                    + requireNonNullElse(textOrNull(json.at(messageAt)), "it answered " + status));
        }

        /**
         * The outcomes that HTTP alone tells: throttled, not signed in, or broken.
         *
         * @param messageAt a pointer to where the provider puts its own words
         */
        public Optional<Outcome> trouble(String messageAt) {

            if (status == 429) {
                return Optional.of(Outcome.THROTTLED);
            }
            if (status == 401 || status == 403) {
                return Optional.of(new Outcome.NotDone(
                        status == 401 ? CREDENTIALS_REFUSED : "permission_denied", textOrNull(json.at(messageAt))));
            }
            return (status >= 500 || !json.isObject()) ? Optional.of(Outcome.UNKNOWN) : Optional.empty();
        }
    }

    public String credential(String name) {
        return requireNonNull(credentials.get(name), name);
    }

    public String base(String live, String test) {
        return requireNonNullElse(url, testMode ? test : live);
    }

    public Uni<Reply> get(String address, Map<String, String> headers) {
        return turn.get()
                .chain(() -> request(HttpMethod.GET, address, headers).send())
                .map(ProviderHttp::reply);
    }

    public Uni<Reply> delete(String address, Map<String, String> headers) {
        return turn.get()
                .chain(() -> request(HttpMethod.DELETE, address, headers).send())
                .map(ProviderHttp::reply);
    }

    public Uni<Reply> sendJson(HttpMethod method, String address, Map<String, String> headers, String json) {
        return send(method, address, headers, "application/json", json);
    }

    public Uni<Reply> postForm(String address, Map<String, String> headers, Map<String, String> fields) {
        return send(HttpMethod.POST, address, headers, "application/x-www-form-urlencoded", Forms.encode(fields));
    }

    private Uni<Reply> send(HttpMethod method, String address, Map<String, String> headers, String type, String body) {
        return turn.get()
                .chain(() -> request(method, address, headers)
                        .putHeader("Content-Type", type)
                        .sendBuffer(Buffer.buffer(body)))
                .map(ProviderHttp::reply);
    }

    private HttpRequest<Buffer> request(HttpMethod method, String address, Map<String, String> headers) {
        HttpRequest<Buffer> request = client.requestAbs(method, address)
                .timeout(TIMEOUTS.timeout().toMillis())
                .putHeader("Accept", "application/json");
        headers.forEach(request::putHeader);
        return request;
    }

    private static Reply reply(HttpResponse<Buffer> response) {
        JsonNode json;
        try {
            json = Json.MAPPER.readTree(requireNonNullElse(response.bodyAsString(), ""));
        } catch (JsonProcessingException e) {
            json = MissingNode.getInstance();
        }
        return new Reply(response.statusCode(), json, response::getHeader);
    }

    public static byte[] hmac(String key, String text) {
        return Digests.hmac(key.getBytes(UTF_8), text);
    }

    /** Names the account of a provider that has no other name for it than a key. */
    public static String fingerprint(String key) {
        return "key " + Digests.sha256(key).substring(0, 8);
    }

    /** Providers work out fees to more decimals than the currency has. */
    public static Money rounded(BigDecimal amount, Currency currency) {
        return new Money(amount.setScale(currency.getDefaultFractionDigits(), RoundingMode.HALF_UP), currency);
    }

    public static void requireTwoParts(String token, String shape) {
        if (!token.matches("[^|]+\\|[^|]+")) {
            throw Problem.invalid("token", "must be written as " + shape);
        }
    }

    /** The refusal of a page: the provider's own word, or that it is not answering. */
    public static Problem refusal(String provider, Reply reply, String why) {
        return reply.trouble("")
                        .filter(trouble -> reply.status() != 401 && reply.status() != 403)
                        .isPresent()
                ? Problem.unavailable(provider + " is not answering. Try again.")
                : Problem.conflict("provider_refused", provider + " refused to open its page: " + why);
    }

    public static @Nullable String textOrNull(JsonNode node) {
        return (node.isValueNode() && !node.isNull() && !node.asText().isEmpty()) ? node.asText() : null;
    }

    @Override
    public String toString() {
        return "ProviderHttp[" + url + "]";
    }
}
