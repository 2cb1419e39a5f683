package dev.abone.payment.adapter.stripe;

import static dev.abone.payment.adapter.stripe.StripeAnswers.REFERENCE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.groupingBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.abone.payment.adapter.http.ProviderHttp;
import dev.abone.payment.model.callback.Callback;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.clock.BusinessClock;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import java.net.URLEncoder;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Checks that an event is Stripe's, and reads what it tells of. */
final class StripeCallbacks {
    private static final long TOLERANCE_SECONDS = 300;

    private final String secret;
    private final Function<String, Uni<ProviderHttp.Reply>> get;

    StripeCallbacks(String secret, Function<String, Uni<ProviderHttp.Reply>> get) {
        this.secret = secret;
        this.get = get;
    }

    Uni<Callback.News> verify(Callback callback) {
        requireSigned(callback);
        return news(callback.json());
    }

    private void requireSigned(Callback callback) {
        Map<String, List<String>> parts = Pattern.compile(",")
                .splitAsStream(callback.header("stripe-signature"))
                .map(part -> part.strip().split("=", 2))
                .filter(part -> part.length == 2)
                .collect(groupingBy(part -> part[0], Collectors.mapping(part -> part[1], Collectors.toList())));
        String time = parts.getOrDefault("t", List.of("")).get(0);
        byte[] expected = HexFormat.of()
                .formatHex(ProviderHttp.hmac(secret, time + "." + callback.body()))
                .getBytes(UTF_8);
        boolean signed = parts.getOrDefault("v1", List.of()).stream()
                .anyMatch(given -> MessageDigest.isEqual(expected, given.getBytes(UTF_8)));
        if (!signed
                || !time.matches("\\d{1,12}")
                || Math.abs(BusinessClock.now().getEpochSecond() - Long.parseLong(time)) > TOLERANCE_SECONDS) {
            throw Callback.forged();
        }
    }

    private Uni<Callback.News> news(JsonNode event) {
        JsonNode object = event.at("/data/object");
        String type = event.path("type").asText();
        if (type.startsWith("charge.dispute.")) {
            return current("/v1/disputes/", object).map(StripeAnswers::dispute).map(Callback.News::of);
        }
        if (type.startsWith("refund.") || type.equals("charge.refund.updated")) {
            return current("/v1/refunds/", object)
                    .map(refund -> StripeAnswers.refundNews(refund)
                            .map(Callback.News::of)
                            .orElse(Callback.News.NONE));
        }
        if (type.startsWith("payment_method.")) {
            return current("/v1/payment_methods/", object)
                    .map(StripeAnswers::card)
                    .map(Callback.News::of);
        }

        return Unis.of(Callback.News.about(
                object.path("metadata")
                        .path(REFERENCE)
                        .asText(object.path("client_reference_id").asText()),
                ProviderHttp.textOrNull(object.path("id")),
                type.equals("payment_intent.succeeded")));
    }

    /** Events come in any order, so what they tell of is read as it is now. */
    private Uni<JsonNode> current(String path, JsonNode told) {
        return get.apply(path + URLEncoder.encode(told.path("id").asText(), UTF_8))
                .map(reply -> {
                    if (!reply.isOk()) {
                        throw Problem.unavailable("What the event tells of cannot be read from Stripe.");
                    }
                    return reply.json();
                });
    }
}
