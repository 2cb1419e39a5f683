package dev.abone.invoice.features.parasut;

import com.fasterxml.jackson.databind.JsonNode;
import dev.abone.invoice.model.fiscal.FiscalRequest;
import dev.abone.invoice.rules.parasut.ParasutFailure;
import dev.abone.invoice.rules.parasut.ParasutSale;
import dev.abone.runtime.job.Blocking;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpMethod;
import io.vertx.mutiny.core.buffer.Buffer;
import io.vertx.mutiny.ext.web.client.HttpRequest;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** Signed-in calls to one company's resources. They block, and are made from the job's thread. */
@Singleton
class ParasutApi {
    private static final int MOST_PAGES = 4;

    private final ParasutHttp http;
    private final ParasutTokens tokens;

    ParasutApi(ParasutHttp http, ParasutTokens tokens) {
        this.http = http;
        this.tokens = tokens;
    }

    ParasutHttp.Reply get(ParasutAccount account, String path, Map<String, String> query) {
        return signedIn(account, HttpMethod.GET, path, request -> {
            query.forEach(request::addQueryParam);
            return ParasutHttp.reply(request.send());
        });
    }

    /** Empty where Paraşüt has no such record. */
    Optional<JsonNode> read(ParasutAccount account, String path) {
        ParasutHttp.Reply reply = get(account, path, Map.of());
        return reply.status() == 404
                ? Optional.empty()
                : Optional.of(reply.orThrow().path("data"));
    }

    ParasutSale sale(ParasutAccount account, FiscalRequest request) {
        return new ParasutSale(
                get(account, "/sales_invoices/" + request.salesInvoiceId(), Map.of("include", "active_e_document"))
                        .orThrow());
    }

    Optional<String> findId(
            ParasutAccount account, String path, Map<String, String> filters, Predicate<JsonNode> attributes) {
        return find(account, path, filters, attributes)
                .map(found -> found.path("id").asText());
    }

    /** The first record of a filtered list that is really the one meant: a filter may match more than it was given. */
    Optional<JsonNode> find(
            ParasutAccount account, String path, Map<String, String> filters, Predicate<JsonNode> attributes) {
        Map<String, String> query = new HashMap<>(Map.of("page[size]", "25"));
        filters.forEach((name, value) -> query.put("filter[" + name + "]", value));
        for (int page = 1; page <= MOST_PAGES; page++) {
            query.put("page[number]", String.valueOf(page));
            JsonNode list = get(account, path, query).orThrow();
            if (!list.path("data").isArray()) {
                throw ParasutFailure.later("Paraşüt's list of " + path.substring(1) + " cannot be read.");
            }
            Optional<JsonNode> found = list.path("data")
                    .valueStream()
                    .filter(row -> attributes.test(row.path("attributes")))
                    .findFirst();
            if (found.isPresent() || page >= list.at("/meta/total_pages").asInt(1)) {
                return found;
            }
        }
        throw ParasutFailure.refused(
                "Paraşüt has too many " + path.substring(1) + " like this one to tell which is meant.");
    }

    /** Gives the id of what was made. {@code leaving} runs at the last moment before the request goes out. */
    String create(ParasutAccount account, String path, JsonNode body, Runnable leaving) {
        JsonNode id = signedIn(account, HttpMethod.POST, path, request -> {
                    leaving.run();
                    return send(request, body);
                })
                .orThrow()
                .at("/data/id");
        if (id.asText("").isEmpty()) {
            throw new ParasutFailure(ParasutFailure.Kind.UNCLEAR, "Paraşüt's answer names no id.");
        }
        return id.asText();
    }

    void update(ParasutAccount account, String path, JsonNode body) {
        signedIn(account, HttpMethod.PUT, path, request -> send(request, body)).orThrow();
    }

    private static Uni<ParasutHttp.Reply> send(HttpRequest<Buffer> request, JsonNode body) {
        return ParasutHttp.reply(
                request.putHeader("Content-Type", "application/json").sendBuffer(Buffer.buffer(body.toString())));
    }

    private ParasutHttp.Reply signedIn(
            ParasutAccount account,
            HttpMethod method,
            String path,
            Function<HttpRequest<Buffer>, Uni<ParasutHttp.Reply>> send) {
        Function<String, ParasutHttp.Reply> call = token -> {
            Blocking.await(http.turn());
            return Blocking.await(send.apply(
                    http.request(method, "/v4/" + account.companyId() + path).bearerTokenAuthentication(token)));
        };
        String token = tokens.token(null);
        ParasutHttp.Reply reply = call.apply(token);
        return reply.status() == 401 ? call.apply(tokens.token(token)) : reply;
    }
}
