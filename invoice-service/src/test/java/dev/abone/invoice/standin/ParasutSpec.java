package dev.abone.invoice.standin;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Paraşüt's own Swagger file, as the judge of a request. It is read strictly: an unknown or read-only field is a fault too. */
public final class ParasutSpec {
    private final JsonNode spec;

    private ParasutSpec(Path file) {
        try {
            spec = new YAMLMapper().readTree(file.toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        // The file gives a date's format as a pattern, which no date matches.
        spec.findParents("pattern").forEach(schema -> ((ObjectNode) schema).remove("pattern"));
    }

    /** The file is kept beside the project, and not in it. */
    public static Optional<ParasutSpec> ifAtHand() {
        return Optional.of(Path.of("../../shared/data/parasut/swagger.yaml"))
                .filter(Files::exists)
                .map(ParasutSpec::new);
    }

    public List<String> faults(String method, String path, Set<String> query, JsonNode body) {
        JsonNode operation = spec.path("paths")
                .path(path.replaceFirst("^/v4/\\d+", "/{company_id}").replaceAll("/\\d+", "/{id}"))
                .path(method.toLowerCase(Locale.ROOT));
        if (operation.isMissingNode()) {
            return List.of("no such operation");
        }
        List<String> faults = new ArrayList<>(query);
        if (path.endsWith("/contacts")) {
            // The file lacks this filter, which others have seen work.
            faults.remove("filter[archived]");
        }
        for (JsonNode parameter : operation.path("parameters")) {
            faults.remove(parameter.path("name").asText());
            if (parameter.path("in").asText().equals("body")) {
                ObjectNode schema =
                        parameter.path("schema").<ObjectNode>deepCopy().set("definitions", spec.get("definitions"));
                JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V4)
                        .getSchema(schema)
                        .validate(body)
                        .forEach(fault -> faults.add(fault.getMessage()));
                findUnknown(schema, body, faults);
            }
        }
        return faults;
    }

    private void findUnknown(JsonNode schema, JsonNode value, List<String> faults) {
        if (value.isArray()) {
            value.forEach(item -> findUnknown(schema.path("items"), item, faults));
        }
        for (Map.Entry<String, JsonNode> field : value.properties()) {
            property(schema, field.getKey())
                    .filter(known -> !known.path("readOnly").asBoolean())
                    .ifPresentOrElse(
                            known -> findUnknown(known, field.getValue(), faults),
                            () -> faults.add(field.getKey() + " cannot be sent"));
        }
    }

    private Optional<JsonNode> property(JsonNode schema, String name) {
        if (schema.has("$ref")) {
            return property(spec.at(schema.get("$ref").asText().substring(1)), name);
        }
        return schema.path("properties")
                .optional(name)
                .or(() -> schema.path("allOf")
                        .valueStream()
                        .flatMap(part -> property(part, name).stream())
                        .findFirst());
    }
}
