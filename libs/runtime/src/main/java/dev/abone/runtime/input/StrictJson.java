package dev.abone.runtime.input;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.cfg.CoercionAction;
import com.fasterxml.jackson.databind.cfg.CoercionInputShape;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.type.LogicalType;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import dev.abone.runtime.json.ByCode;
import dev.abone.runtime.json.FieldNames;
import dev.abone.values.code.Coded;
import dev.abone.values.input.Limits;
import dev.abone.values.problem.Problem;
import jakarta.inject.Singleton;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.Validator;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.UUID;

/** Reads what clients send. Nothing is guessed or dropped, and no error repeats a value, which might be a secret. */
@Singleton
public class StrictJson {
    private static final ObjectMapper MAPPER = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(20)
                            .maxNameLength(Limits.NAME)
                            .build())
                    .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                    .build())
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .addModule(new JavaTimeModule())
            .addMixIn(Coded.class, ByCode.class)
            .addModule(new SimpleModule()
                    .addDeserializer(UUID.class, scalar(UUID.class))
                    .addDeserializer(LocalDate.class, scalar(LocalDate.class))
                    .addDeserializer(BigDecimal.class, scalar(BigDecimal.class))
                    .addDeserializer(Currency.class, scalar(Currency.class)))
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS, DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
            .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
            .disable(MapperFeature.ALLOW_COERCION_OF_SCALARS)
            .withCoercionConfig(
                    LogicalType.Textual,
                    text -> text.setCoercion(CoercionInputShape.Integer, CoercionAction.Fail)
                            .setCoercion(CoercionInputShape.Float, CoercionAction.Fail)
                            .setCoercion(CoercionInputShape.Boolean, CoercionAction.Fail))
            .build();

    private final Validator validator;

    StrictJson(Validator validator) {
        this.validator = validator;
    }

    /** An empty body counts as an empty object, so that an action without options needs none. */
    ObjectNode parse(byte[] body) {
        JsonNode tree;
        try {
            tree = MAPPER.readTree(body);
        } catch (IOException | NumberFormatException e) {
            throw Problem.unreadable("The body is not valid JSON" + whereAndWhy(e) + ".")
                    .coded("malformed_json");
        }
        if (tree.isMissingNode()) {
            return MAPPER.createObjectNode();
        }
        if (!(tree instanceof ObjectNode object)) {
            throw Problem.unreadable("The body must be a JSON object.").coded("malformed_json");
        }
        SafeText.check("", object);
        return object;
    }

    <T> T bind(ObjectNode tree, Class<T> type) {
        T input;
        try {
            input = MAPPER.treeToValue(tree, type);
        } catch (UnrecognizedPropertyException e) {
            throw Problem.invalid(path(e), "is not a field of this request");
        } catch (MismatchedInputException e) {
            throw Problem.invalid(path(e), Scalars.expectation(requireNonNullElse(e.getTargetType(), Object.class)));
        } catch (JsonMappingException e) {
            throw e.getCause() instanceof Problem refusal ? refusal : Problem.invalid(path(e), "is out of range");
        } catch (JsonProcessingException e) {
            throw Problem.unreadable("The body cannot be read.");
        }
        List<Problem.FieldError> errors = validator.validate(input).stream()
                .map(v -> new Problem.FieldError(fieldName(v), v.getMessage()))
                .sorted(comparing(Problem.FieldError::field).thenComparing(Problem.FieldError::message))
                .toList();
        if (!errors.isEmpty()) {
            throw Problem.invalid(errors);
        }
        return input;
    }

    private static String whereAndWhy(Exception e) {
        if (e instanceof com.fasterxml.jackson.core.exc.StreamConstraintsException) {
            return ": it nests too deeply, or has an over-long name or number";
        }
        if (!(e instanceof JsonProcessingException json) || json.getLocation() == null) {
            return "";
        }
        String why = json.getOriginalMessage().startsWith("Duplicate field") ? ": a field is given twice" : "";
        return " at line " + json.getLocation().getLineNr() + ", column "
                + json.getLocation().getColumnNr() + why;
    }

    private static String path(JsonMappingException e) {
        return e.getPath().stream()
                .map(step -> step.getFieldName() == null ? "[" + step.getIndex() + "]" : "." + step.getFieldName())
                .collect(joining())
                .replaceFirst("^\\.", "");
    }

    private static String fieldName(ConstraintViolation<?> violation) {
        return FieldNames.snakeCase(violation.getPropertyPath().toString().replaceAll("\\.?<[^>]*>", ""));
    }

    private static <T> JsonDeserializer<T> scalar(Class<T> type) {
        return new JsonDeserializer<>() {
            @Override
            public T deserialize(JsonParser in, DeserializationContext context) throws IOException {
                return Scalars.parse(type, in.getText())
                        .orElseThrow(() -> MismatchedInputException.from(in, type, "unreadable"));
            }
        };
    }
}
