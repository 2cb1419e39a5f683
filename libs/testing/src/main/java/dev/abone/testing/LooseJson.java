package dev.abone.testing;

import static net.javacrumbs.jsonunit.JsonMatchers.jsonEquals;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.ObjectReader;
import dev.abone.runtime.json.Json;
import io.restassured.builder.ResponseSpecBuilder;
import io.restassured.specification.ResponseSpecification;
import java.util.Locale;
import net.javacrumbs.jsonunit.core.Option;

/** Bodies and expected answers written as {@code {name: '%s'}}, with values as {@link String#format} takes them. */
public final class LooseJson {
    private static final ObjectReader LOOSE = Json.MAPPER
            .reader()
            .withFeatures(JsonReadFeature.ALLOW_SINGLE_QUOTES, JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES);

    private LooseJson() {}

    /** As strict JSON. */
    @SuppressWarnings("AnnotateFormatMethod") // Tests put their texts together.
    public static String json(String loose, Object... values) {
        try {
            return LOOSE.readTree(values.length == 0 ? loose : String.format(Locale.ROOT, loose, values))
                    .toString();
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException(e);
        }
    }

    /** An answer with that status, in which each of these fields has that value. Arrays must have the same length. */
    public static ResponseSpecification answer(int status, String fields, Object... values) {
        return new ResponseSpecBuilder()
                .expectStatusCode(status)
                .expectBody(jsonEquals(json(fields, values)).when(Option.IGNORING_EXTRA_FIELDS))
                .build();
    }
}
