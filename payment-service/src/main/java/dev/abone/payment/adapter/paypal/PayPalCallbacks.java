package dev.abone.payment.adapter.paypal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import dev.abone.payment.adapter.http.ProviderHttp;
import dev.abone.payment.model.callback.Callback;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.json.Json;
import dev.abone.values.money.Money;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Checks that an event is PayPal's, and reads what it tells of. */
final class PayPalCallbacks {
    private final String webhookId;
    private final Function<String, Uni<ProviderHttp.Reply>> get;
    private final BiFunction<String, String, Uni<ProviderHttp.Reply>> post;

    PayPalCallbacks(
            String webhookId,
            Function<String, Uni<ProviderHttp.Reply>> get,
            BiFunction<String, String, Uni<ProviderHttp.Reply>> post) {
        this.webhookId = webhookId;
        this.get = get;
        this.post = post;
    }

    /** PayPal itself is asked, with the event's bytes unchanged. Abone never fetches the certificate's URL, which the sender chose. */
    Uni<Callback.News> verify(Callback callback) {
        JsonNode event = callback.json();
        ObjectNode question = Json.MAPPER.createObjectNode().put("webhook_id", webhookId);
        for (String field :
                List.of("auth_algo", "cert_url", "transmission_id", "transmission_sig", "transmission_time")) {
            question.put(field, callback.header("paypal-" + field.replace('_', '-')));
        }
        if (!event.isObject()
                || question.valueStream().anyMatch(value -> value.asText().isEmpty())) {
            throw Callback.forged();
        }
        question.putRawValue("webhook_event", new RawValue(callback.body()));
        return post.apply("/v1/notifications/verify-webhook-signature", question.toString())
                .chain(reply -> {
                    if (reply.trouble("").isPresent()) {
                        throw Problem.unavailable("PayPal cannot be asked whether it sent this.");
                    }
                    Callback.requireSame(
                            "SUCCESS", reply.json().path("verification_status").asText());
                    return news(event);
                });
    }

    /** Events come in any order, so a refund or a dispute is read as it is now. */
    private Uni<Callback.News> news(JsonNode event) {
        String type = event.path("event_type").asText();
        if (type.startsWith("CUSTOMER.DISPUTE.")) {
            return current(
                            "/v1/customer/disputes/",
                            event.at("/resource/dispute_id").asText())
                    .chain(this::dispute)
                    .map(Callback.News::of);
        }
        if (type.matches("PAYMENT\\.(CAPTURE\\.REFUNDED|REFUND\\..*)")) {
            return current(PayPal.REFUNDS, event.at("/resource/id").asText())
                    .map(refund -> Callback.News.of(PayPalAnswers.refundNews(refund, PayPalAnswers.upFrom(refund))));
        }
        return Unis.of(PayPalAnswers.news(event));
    }

    private Uni<Callback.DisputeNews> dispute(JsonNode dispute) {
        List<Money> refunded = new ArrayList<>();
        return Unis.inTurn(
                        PayPalDisputes.refundsNamedBy(dispute),
                        id -> current(PayPal.REFUNDS, id)
                                .invoke(refund -> refunded.add(PayPalAnswers.unsigned(refund.path("amount")))))
                .map(read -> PayPalDisputes.news(dispute, refunded));
    }

    private Uni<JsonNode> current(String path, String id) {
        return get.apply(path + URLEncoder.encode(id, UTF_8)).map(reply -> reply.bodyOrFail("PayPal", "/message"));
    }
}
