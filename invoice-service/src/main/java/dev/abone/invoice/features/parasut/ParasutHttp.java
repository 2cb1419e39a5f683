package dev.abone.invoice.features.parasut;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.abone.invoice.rules.parasut.ParasutFailure;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.job.Blocking;
import dev.abone.runtime.json.Json;
import dev.abone.runtime.peer.ProviderRateLimit;
import dev.abone.values.input.Limits;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.client.WebClientOptions;
import io.vertx.mutiny.core.Vertx;
import io.vertx.mutiny.core.buffer.Buffer;
import io.vertx.mutiny.ext.web.client.HttpRequest;
import io.vertx.mutiny.ext.web.client.HttpResponse;
import io.vertx.mutiny.ext.web.client.WebClient;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.net.ConnectException;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;

/** HTTP to Paraşüt, at its pace. What goes wrong becomes a {@link ParasutFailure} that says whether anything can have been made. */
@Singleton
class ParasutHttp {
    record Reply(int status, JsonNode json) {
        JsonNode orThrow() {
            if (status / 100 == 2) {
                return json;
            }
            String said = json.path("errors")
                    .valueStream()
                    .map(error -> (error.path("title").asText("") + " "
                                    + error.path("detail").asText(""))
                            .strip())
                    .collect(joining("; "));
            ParasutFailure.Kind kind = status == 429
                    ? ParasutFailure.Kind.LATER
                    : (status / 100 == 4 && status != 408) ? ParasutFailure.Kind.REFUSED : ParasutFailure.Kind.UNCLEAR;
            throw new ParasutFailure(kind, "Paraşüt answered " + status + (said.isEmpty() ? "." : ": " + said));
        }
    }

    private final Database database;
    private final ParasutSettings settings;
    private final WebClient client;

    ParasutHttp(Database database, ParasutSettings settings, Vertx vertx) {
        this.database = database;
        this.settings = settings;
        // A kept connection that the other side has closed would look like a lost answer, which is slow to clear up.
        this.client = WebClient.create(
                vertx,
                new WebClientOptions()
                        .setConnectTimeout(10_000)
                        .setKeepAlive(false)
                        .setFollowRedirects(false));
    }

    Uni<Void> turn() {
        return ProviderRateLimit.turn(database, "parasut", settings.requestGap().toMillis());
    }

    HttpRequest<Buffer> request(HttpMethod method, String path) {
        return client.requestAbs(method, settings.url() + path)
                .timeout(settings.timeout().toMillis())
                .putHeader("Accept", "application/json");
    }

    static Uni<Reply> reply(Uni<HttpResponse<Buffer>> sent) {
        return sent.onFailure()
                .transform(ParasutHttp::parasutFailure)
                .map(response -> new Reply(response.statusCode(), json(response)));
    }

    /** The link is Paraşüt's word, and gets no token. */
    byte[] download(String url) {
        if (!url.startsWith("https://") && !url.startsWith(settings.url() + "/")) {
            throw ParasutFailure.refused("Paraşüt's link to the PDF is not https.");
        }
        HttpResponse<Buffer> response = Blocking.await(client.getAbs(url)
                .timeout(settings.timeout().toMillis())
                .send()
                .onFailure()
                .transform(ParasutHttp::parasutFailure));
        byte[] file = response.body() == null ? new byte[0] : response.body().getBytes();
        if (response.statusCode() != 200
                || !new String(file, 0, Math.min(file.length, 1024), StandardCharsets.ISO_8859_1).contains("%PDF")) {
            throw ParasutFailure.later("Paraşüt's link gave no PDF.");
        }
        if (file.length > Limits.FILE_BYTES) {
            throw ParasutFailure.refused("The PDF is larger than " + Limits.FILE_BYTES + " bytes.");
        }
        return file;
    }

    private static ParasutFailure parasutFailure(Throwable failure) {
        boolean neverLeft = failure instanceof ConnectException || failure instanceof UnknownHostException;
        return neverLeft
                ? ParasutFailure.later("Paraşüt cannot be reached.")
                : new ParasutFailure(ParasutFailure.Kind.UNCLEAR, "Paraşüt did not answer.");
    }

    private static JsonNode json(HttpResponse<Buffer> response) {
        try {
            return Json.MAPPER.readTree(
                    response.body() == null ? new byte[0] : response.body().getBytes());
        } catch (IOException e) {
            if (response.statusCode() / 100 == 2) {
                throw new ParasutFailure(ParasutFailure.Kind.UNCLEAR, "Paraşüt's answer cannot be read.");
            }
            return MissingNode.getInstance();
        }
    }
}
