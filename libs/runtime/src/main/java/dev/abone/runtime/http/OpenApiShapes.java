package dev.abone.runtime.http;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.MediaType;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;
import org.jboss.jandex.AnnotationInstance;
import org.jboss.jandex.IndexView;
import org.jboss.jandex.MethodInfo;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

/**
 * Documents what the scanner does not see in the code: which fields an answer always has, which may be null, that every
 * decimal is a string, and a route's own status.
 */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public class OpenApiShapes implements OASFilter {
    private static final String SCHEMAS = "#/components/schemas/";

    private final IndexView index;

    public OpenApiShapes(IndexView index) {
        this.index = index;
    }

    @Override
    public Operation filterOperation(Operation operation) {
        for (AnnotationInstance status : index.getAnnotations(ResponseStatus.class)) {
            MethodInfo method = status.target().asMethod();
            APIResponse answer = operation.getResponses().getAPIResponse("200");
            if (answer != null
                    && (method.declaringClass().simpleName() + "_" + method.name())
                            .equals(operation.getOperationId())) {
                operation.getResponses().removeAPIResponse("200");
                operation
                        .getResponses()
                        .addAPIResponse(String.valueOf(status.value().asInt()), answer);
            }
        }
        return operation;
    }

    /** A constraint on a decimal inside a list or a map makes the scanner forget how decimals are written. */
    @Override
    public Schema filterSchema(Schema schema) {
        if (schema.getType() != null && schema.getType().contains(SchemaType.NUMBER)) {
            schema.setType(List.of(SchemaType.STRING));
        }
        return schema;
    }

    @Override
    public void filterOpenAPI(OpenAPI document) {
        Map<String, Schema> schemas = document.getComponents().getSchemas();
        Set<String> inputs = new HashSet<>();
        requestBodies(document).forEach(body -> collect(body, schemas, inputs));
        List<RecordFields> records = RecordFields.allIn(index);
        schemas.forEach((name, schema) ->
                recordOf(name, schema, records).ifPresent(record -> sharpen(schema, record, inputs.contains(name))));
    }

    private static Stream<Schema> requestBodies(OpenAPI document) {
        return document.getPaths().getPathItems().entrySet().stream()
                .filter(path -> !path.getKey().startsWith("/internal/"))
                .flatMap(path -> path.getValue().getOperations().values().stream())
                .map(Operation::getRequestBody)
                .filter(body -> body != null && body.getContent() != null)
                .flatMap(body -> body.getContent().getMediaTypes().values().stream())
                .map(MediaType::getSchema);
    }

    private static void collect(@Nullable Schema schema, Map<String, Schema> schemas, Set<String> names) {
        if (schema == null) {
            return;
        }
        if (schema.getRef() != null && names.add(schema.getRef().substring(SCHEMAS.length()))) {
            collect(schemas.get(schema.getRef().substring(SCHEMAS.length())), schemas, names);
        }
        collect(schema.getItems(), schemas, names);
        collect(schema.getAdditionalPropertiesSchema(), schemas, names);
        propertiesOf(schema).values().forEach(property -> collect(property, schemas, names));
    }

    /** Several records can have one simple name. The one that is meant has the schema's fields, and the fewest others. */
    private static Optional<RecordFields> recordOf(String name, Schema schema, List<RecordFields> records) {
        Set<String> properties = propertiesOf(schema).keySet();
        return records.stream()
                .filter(record -> !properties.isEmpty() && record.isCalled(name))
                .filter(record -> record.fields().keySet().containsAll(properties))
                .min(comparing(record -> record.fields().size()));
    }

    /** What a request must have is said by its constraints already. */
    private static void sharpen(Schema schema, RecordFields record, boolean input) {
        record.fields().forEach((name, presence) -> {
            if (presence == RecordFields.Presence.NEVER) {
                schema.removeProperty(name);
            }
        });
        List<String> names = List.copyOf(propertiesOf(schema).keySet());
        for (String name : names) {
            if (record.fields().get(name) == RecordFields.Presence.NULLABLE) {
                schema.addProperty(
                        name, orNull(Objects.requireNonNull(propertiesOf(schema).get(name))));
            }
        }
        if (!input) {
            schema.setRequired(names.stream()
                    .filter(name -> record.fields().get(name) != RecordFields.Presence.OPTIONAL)
                    .toList());
        }
    }

    private static Schema orNull(Schema value) {
        if (value.getRef() == null && value.getType() != null) {
            return value.type(Stream.concat(value.getType().stream(), Stream.of(SchemaType.NULL))
                    .distinct()
                    .toList());
        }
        Schema either = OASFactory.createSchema().description(value.getDescription());
        return either.addAnyOf(value.description(null))
                .addAnyOf(OASFactory.createSchema().addType(SchemaType.NULL));
    }

    private static Map<String, Schema> propertiesOf(Schema schema) {
        return requireNonNullElse(schema.getProperties(), Map.of());
    }
}
