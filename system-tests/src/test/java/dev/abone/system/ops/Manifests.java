package dev.abone.system.ops;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.abone.system.harness.Commands;
import dev.abone.system.harness.Installation;
import dev.abone.system.harness.Launcher;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Kubernetes resources, as Kustomize renders them from k8s/. */
public record Manifests(List<JsonNode> resources) {
    static final List<String> OVERLAYS =
            List.of("trial", "production", "production-operators", "production-gateway-api", "production-native");

    private static final Path FOLDER = Installation.HOME.resolve("k8s");
    private static final Pattern REFERENCE = Pattern.compile("\\$\\((\\w+)\\)");
    private static final YAMLMapper YAML = YAMLMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    /** Skips the test on a machine without kubectl. No cluster is asked. */
    public static Manifests render(String overlay) {
        String folder = FOLDER.resolve("overlays").resolve(overlay).toString();
        return new Manifests(parse(Commands.output(Commands.needed("kubectl"), "kustomize", folder)));
    }

    /** Every document in k8s/ as it is written: resources, patches and kustomizations. */
    static List<JsonNode> written() {
        List<JsonNode> documents = new ArrayList<>();
        for (Path file : Built.filesUnder(FOLDER)) {
            try {
                documents.addAll(parse(Files.readString(file)));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return documents;
    }

    /** What {@code abone secrets --kubernetes} prints: each Secret's values, by its name. */
    public static Map<String, Map<String, String>> newSecrets() {
        Map<String, Map<String, String>> secrets = new HashMap<>();
        for (JsonNode secret : parse(Commands.output(Launcher.CHECKOUT.command(List.of("secrets", "--kubernetes"))))) {
            StrictModel.read(secret);
            secrets.put(secret.at("/metadata/name").asText(), texts(secret.path("stringData")));
        }
        return secrets;
    }

    public List<JsonNode> all(String kind) {
        return resources.stream()
                .filter(resource -> resource.path("kind").asText().equals(kind))
                .toList();
    }

    public JsonNode named(String kind, String name) {
        return all(kind).stream()
                .filter(resource -> resource.at("/metadata/name").asText().equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("There is no " + kind + " " + name));
    }

    /** The variables of a service's container, as the kubelet would make them after these edits to the ConfigMap. */
    public Map<String, String> environmentOf(
            String module, Map<String, Map<String, String>> secrets, Map<String, String> edits) {
        JsonNode container =
                named("Deployment", "abone-" + module.replace("-service", "")).at("/spec/template/spec/containers/0");
        Map<String, String> variables = texts(
                named("ConfigMap", container.at("/envFrom/0/configMapRef/name").asText())
                        .path("data"));
        variables.putAll(edits);
        for (JsonNode variable : container.path("env")) {
            JsonNode reference = variable.at("/valueFrom/secretKeyRef");
            String value = reference.isMissingNode()
                    ? REFERENCE
                            .matcher(variable.path("value").asText())
                            .replaceAll(found ->
                                    Matcher.quoteReplacement(variables.getOrDefault(found.group(1), found.group())))
                    : secrets.getOrDefault(reference.path("name").asText(), Map.of())
                            .get(reference.path("key").asText());
            if (value == null) {
                assertThat(reference.path("optional").asBoolean())
                        .as("No Secret has %s", reference)
                        .isTrue();
            } else {
                variables.put(variable.path("name").asText(), value);
            }
        }
        return variables;
    }

    private static Map<String, String> texts(JsonNode object) {
        Map<String, String> texts = new HashMap<>();
        object.forEachEntry((name, value) -> texts.put(name, value.asText()));
        return texts;
    }

    static List<JsonNode> parse(String yaml) {
        try (MappingIterator<JsonNode> documents =
                YAML.readerFor(JsonNode.class).readValues(yaml)) {
            return documents.readAll();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
