package dev.abone.subscription;

import static dev.abone.testing.LooseJson.json;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.abone.runtime.json.Json;
import io.restassured.response.ValidatableResponse;
import io.restassured.specification.RequestSpecification;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** The service's routes as one caller uses them. Bodies are loose JSON, and paths are sent as they are written. */
public record Api(Supplier<RequestSpecification> caller) {
    public Api with(String header, String value) {
        return new Api(() -> caller.get().header(header, value));
    }

    public RequestSpecification request() {
        return caller.get().urlEncodingEnabled(false);
    }

    public ValidatableResponse get(String path) {
        return request().get(path).then();
    }

    public ValidatableResponse post(String path) {
        return request().post(path).then();
    }

    public ValidatableResponse post(String path, String body, Object... values) {
        return request().body(json(body, values)).post(path).then();
    }

    public ValidatableResponse patch(String path, String body, Object... values) {
        return request().body(json(body, values)).patch(path).then();
    }

    public ValidatableResponse delete(String path) {
        return request().delete(path).then();
    }

    /** Gives the new record's id. */
    public String create(String path, String body, Object... values) {
        return bodyOf(post(path, body, values).statusCode(201)).required("id").asText();
    }

    public JsonNode read(String path) {
        return bodyOf(get(path).statusCode(200));
    }

    /** For each row on a list's first page, the fields' values with spaces between. */
    public List<String> column(String path, String... fields) {
        return lines(read(path).required("data"), fields);
    }

    /** The ids of a whole list, page by page. The path has a query. */
    public List<String> allIds(String path) {
        List<String> ids = new ArrayList<>();
        String cursor = "";
        while (cursor != null) {
            JsonNode page = read(path + "&cursor=" + cursor);
            ids.addAll(lines(page.required("data"), "id"));
            cursor = page.required("next_cursor").textValue();
        }
        return ids;
    }

    public static JsonNode bodyOf(ValidatableResponse response) {
        return Json.read(response.extract().asString(), JsonNode.class);
    }

    /** A field inside another is written as {@code difference/paid_count}. */
    public static List<String> lines(JsonNode rows, String... fields) {
        return rows.valueStream()
                .map(row -> Arrays.stream(fields)
                        .map(field -> row.requiredAt("/" + field).asText())
                        .collect(joining(" ")))
                .toList();
    }
}
