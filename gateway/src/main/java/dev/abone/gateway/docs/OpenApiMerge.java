package dev.abone.gateway.docs;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.abone.gateway.routing.Route;
import dev.abone.runtime.config.BundledFiles;
import dev.abone.runtime.json.Json;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;

/** One document from the services' own: the routes that the gateway lets through, with what they all have in common. */
final class OpenApiMerge {
    private static final String SKELETON = "openapi-skeleton.json";

    private OpenApiMerge() {}

    static ObjectNode merge(List<JsonNode> documents, List<Route> routes) {
        ObjectNode merged = Json.read(BundledFiles.text(SKELETON), ObjectNode.class);
        for (Route route : routes) {
            String method = route.method().toLowerCase(Locale.ROOT);
            documents.stream()
                    .map(document -> document.path("paths").path(route.path()).path(method))
                    .filter(JsonNode::isObject)
                    .findFirst()
                    .ifPresent(operation -> merged.withObjectProperty("paths")
                            .withObjectProperty(route.path())
                            .set(method, completed(operation.deepCopy(), route)));
        }
        copySchemasUsedBy(merged.path("paths"), documents, merged.withObject("/components/schemas"));
        loosenPatches(merged);
        return merged;
    }

    private static ObjectNode completed(ObjectNode operation, Route route) {
        operation.set("x-roles", Json.MAPPER.valueToTree(new TreeSet<>(route.roles())));
        ArrayNode security = operation.putArray("security");
        if (!route.isPublic()) {
            security.addObject().putArray("bearer");
            String roles = "Roles: " + String.join(", ", new TreeSet<>(route.roles())) + ".";
            operation.put("description", (operation.path("description").asText("") + "\n\n" + roles).strip());
        }
        if (route.method().equals("POST") || route.method().equals("PATCH")) {
            String header = route.method().equals("POST") ? "IdempotencyKey" : "IfMatch";
            operation.withArrayProperty("parameters").addObject().put("$ref", "#/components/parameters/" + header);
        }
        if (operation.path("requestBody").toString().contains("/NoOptions\"")) {
            operation.remove("requestBody");
        }
        operation
                .withObjectProperty("responses")
                .remove(List.of("400", "401", "403"))
                .putObject("default")
                .put("$ref", "#/components/responses/Problem");
        return operation;
    }

    /** A PATCH may leave out any field, also those that a create needs. */
    private static void loosenPatches(ObjectNode merged) {
        for (JsonNode path : merged.path("paths")) {
            if (path.at("/patch/requestBody/content/application~1json/schema") instanceof ObjectNode body
                    && merged.at(body.path("$ref").asText("#").substring(1)) instanceof ObjectNode whole
                    && whole.has("required")) {
                String reference = body.path("$ref").asText() + "Patch";
                merged.withObject("/components/schemas")
                        .set(nameIn(reference), whole.deepCopy().without("required"));
                body.put("$ref", reference);
            }
        }
    }

    private static String nameIn(String reference) {
        return reference.substring(reference.lastIndexOf('/') + 1);
    }

    private static void copySchemasUsedBy(JsonNode user, List<JsonNode> documents, ObjectNode schemas) {
        for (String reference : user.findValuesAsText("$ref")) {
            String name = nameIn(reference);
            if (reference.startsWith("#/components/schemas/") && !schemas.has(name)) {
                JsonNode schema = documents.stream()
                        .map(document -> document.at(reference.substring(1)))
                        .filter(JsonNode::isObject)
                        .findFirst()
                        .orElseThrow();
                schemas.set(name, schema);
                copySchemasUsedBy(schema, documents, schemas);
            }
        }
    }
}
