package dev.abone.runtime.input;

import com.fasterxml.jackson.databind.JsonNode;
import dev.abone.values.input.CardNumbers;
import dev.abone.values.problem.Problem;
import java.util.Map;

/** What no text from a client may hold, in any field. */
public final class SafeText {
    private SafeText() {}

    public static void check(String field, String text) {
        if (text.indexOf('\0') >= 0) {
            throw Problem.invalid(field, "must not hold a NUL character");
        }
        if (text.codePoints().anyMatch(c -> Character.getType(c) == Character.SURROGATE)) {
            throw Problem.invalid(field, "must be valid Unicode");
        }
        if (CardNumbers.appearIn(text)) {
            throw Problem.invalid(field, "holds a full card number; send the provider's token and the last four digits")
                    .coded("card_number_refused");
        }
    }

    static void check(String path, JsonNode node) {
        if (node.isTextual() || node.isIntegralNumber()) {
            check(path, node.asText());
        } else if (node.isArray()) {
            for (int i = 0; i < node.size(); i++) {
                check(path + "[" + i + "]", node.get(i));
            }
        } else {
            for (Map.Entry<String, JsonNode> field : node.properties()) {
                check("a field's name", field.getKey());
                check(path.isEmpty() ? field.getKey() : path + "." + field.getKey(), field.getValue());
            }
        }
    }
}
