package dev.abone.testing;

import static net.javacrumbs.jsonunit.JsonMatchers.jsonPartEquals;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.startsWith;

import com.fasterxml.jackson.databind.JsonNode;
import dev.abone.runtime.json.Json;
import io.restassured.builder.ResponseSpecBuilder;
import io.restassured.response.Response;
import io.restassured.specification.ResponseSpecification;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hamcrest.FeatureMatcher;
import org.hamcrest.Matcher;

public final class Responses {
    private Responses() {}

    /** Problem details with that status, which name the cause in their code or their detail. */
    public static ResponseSpecification refusal(int status, String cause) {
        return new ResponseSpecBuilder()
                .expectStatusCode(status)
                .expectHeader("Content-Type", startsWith("application/problem+json"))
                .expectBody(jsonPartEquals("status", status))
                .expectBody(naming(cause))
                .build();
    }

    /** Not by a path expression, for each of which REST Assured compiles a script. */
    private static Matcher<String> naming(String cause) {
        return new FeatureMatcher<>(containsString(cause), "a code and a detail that are", "they") {
            @Override
            protected String featureValueOf(String body) {
                JsonNode problem = Json.read(body, JsonNode.class);
                return problem.path("code").asText() + " "
                        + problem.path("detail").asText();
            }
        };
    }

    /** Sends that many requests side by side. */
    public static List<Response> atOnce(int count, IntFunction<Response> request) {
        ExecutorService threads = Executors.newFixedThreadPool(count);
        try {
            List<CompletableFuture<Response>> sent = IntStream.range(0, count)
                    .mapToObj(n -> CompletableFuture.supplyAsync(() -> request.apply(n), threads))
                    .toList();
            return sent.stream().map(CompletableFuture::join).toList();
        } finally {
            threads.shutdown();
        }
    }
}
