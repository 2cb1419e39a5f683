package dev.abone.system.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A response, or a part of one. Paths are written as {@code data.0.total}. */
@SuppressWarnings("ArrayRecordComponent") // Answers are never compared.
public record Answer(String request, int status, java.net.http.HttpHeaders headers, byte[] bytes, JsonNode json) {

    public Answer expect(int expected) {
        assertThat(status).as("%s answered %s", request, body()).isEqualTo(expected);
        return this;
    }

    /** A refusal as problem details, with that status, that names the cause in its code, its detail or a field. */
    public Answer refused(int expected, String cause) {
        expect(expected);
        assertThat(header("Content-Type")).as(request).startsWith("application/problem+json");
        assertThat(json.path("status").asInt()).isEqualTo(expected);
        assertThat(text("code") + " " + text("detail")).as(request).contains(cause);
        return this;
    }

    /** Every field in {@code expected} has that value here. Arrays must have the same length. */
    public Answer has(String expected, Object... values) {
        JsonNode wanted = Client.json(expected, values);
        assertThat(shapedLike(wanted, json).toString())
                .as("%s answered %s", request, json)
                .isEqualTo(wanted.toString());
        return this;
    }

    public Answer at(String path) {
        return part(json.at("/" + path.replace('.', '/')));
    }

    public String text(String path) {
        JsonNode node = at(path).json;
        assertThat(node.isMissingNode())
                .as("%s lacks %s: %s", request, path, json)
                .isFalse();
        return node.asText();
    }

    public String id() {
        return text("id");
    }

    public String header(String name) {
        return headers.firstValue(name).orElse(null);
    }

    public String body() {
        return new String(bytes, UTF_8);
    }

    /** The rows of a list. */
    public List<Answer> rows() {
        return rows("data");
    }

    public List<Answer> rows(String path) {
        assertThat(at(path).json.isArray()).as("%s answered %s", request, json).isTrue();
        return at(path).json.valueStream().map(this::part).toList();
    }

    /** For each row of a list, the fields' values with spaces between. */
    public List<String> column(String... fields) {
        return rows().stream().map(row -> row.line(fields)).toList();
    }

    public String line(String... fields) {
        return Arrays.stream(fields).map(this::text).collect(joining(" "));
    }

    private Answer part(JsonNode node) {
        return new Answer(request, status, headers, bytes, node);
    }

    private static JsonNode shapedLike(JsonNode shape, JsonNode actual) {
        if (shape.isObject() && actual.isObject()) {
            ObjectNode shaped = JsonNodeFactory.instance.objectNode();
            shape.propertyStream()
                    .filter(field -> actual.has(field.getKey()))
                    .forEach(field ->
                            shaped.set(field.getKey(), shapedLike(field.getValue(), actual.get(field.getKey()))));
            return shaped;
        }
        if (shape.isArray() && actual.isArray() && shape.size() == actual.size()) {
            ArrayNode shaped = JsonNodeFactory.instance.arrayNode();
            IntStream.range(0, shape.size()).forEach(i -> shaped.add(shapedLike(shape.get(i), actual.get(i))));
            return shaped;
        }
        return actual;
    }
}
