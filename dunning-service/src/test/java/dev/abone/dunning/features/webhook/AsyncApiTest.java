package dev.abone.dunning.features.webhook;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.abone.contracts.event.BankAccountData;
import dev.abone.contracts.event.BillData;
import dev.abone.contracts.event.BillDropped;
import dev.abone.contracts.event.CaseData;
import dev.abone.contracts.event.ChangeRequestData;
import dev.abone.contracts.event.CloudEvent;
import dev.abone.contracts.event.CreditNoteData;
import dev.abone.contracts.event.CustomerData;
import dev.abone.contracts.event.DisputeData;
import dev.abone.contracts.event.EventData;
import dev.abone.contracts.event.EventType;
import dev.abone.contracts.event.FiscalData;
import dev.abone.contracts.event.InvoiceData;
import dev.abone.contracts.event.InvoiceMailData;
import dev.abone.contracts.event.NewInvoiceData;
import dev.abone.contracts.event.PaymentData;
import dev.abone.contracts.event.PaymentMethodData;
import dev.abone.contracts.event.QuoteData;
import dev.abone.contracts.event.ReceiptData;
import dev.abone.contracts.event.RefundData;
import dev.abone.contracts.event.SubscriptionData;
import dev.abone.contracts.event.Topic;
import dev.abone.runtime.json.FieldNames;
import dev.abone.runtime.json.Json;
import dev.abone.values.money.Money;
import java.io.IOException;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** The document follows from the events' records. With -Dasyncapi.write this test writes it anew. */
class AsyncApiTest {
    private static final Path FILE = Path.of("src/main/resources/asyncapi.json");
    private static final List<Class<?>> DATA = List.of(
            CustomerData.class,
            SubscriptionData.class,
            BillData.class,
            BillDropped.class,
            ChangeRequestData.class,
            NewInvoiceData.class,
            InvoiceData.class,
            InvoiceMailData.class,
            CreditNoteData.class,
            FiscalData.class,
            PaymentData.class,
            RefundData.class,
            DisputeData.class,
            PaymentMethodData.class,
            BankAccountData.class,
            CaseData.class);
    private static final Map<Class<?>, String> FORMATS =
            Map.of(UUID.class, "uuid", LocalDate.class, "date", Instant.class, "date-time");

    private final ObjectNode document = Json.MAPPER
            .createObjectNode()
            .put("asyncapi", "3.0.0")
            .put("defaultContentType", "application/cloudevents+json");

    @Test
    void theDocumentIsCurrent() throws IOException, IllegalAccessException {
        document.putObject("info")
                .put("title", "Abone's events")
                .put("version", "1")
                .put("description", "Types, fields and values are only ever added.");
        types().forEach(this::describe);
        if (Boolean.getBoolean("asyncapi.write")) {
            Files.writeString(FILE, document.toPrettyString() + "\n");
        }

        assertThat(Json.MAPPER.readTree(FILE.toFile()).equals(document))
                .as("asyncapi.json is current; -Dasyncapi.write makes it so")
                .isTrue();
    }

    private static List<EventType<?>> types() throws IllegalAccessException {
        List<EventType<?>> types = new ArrayList<>();
        for (Field field :
                DATA.stream().flatMap(data -> Arrays.stream(data.getFields())).toList()) {
            if (field.get(null) instanceof EventType<?> type && Topic.PUBLIC.contains(type.topic())) {
                types.add(type);
            }
        }
        Stream.of("sent", "viewed", "accepted", "declined", "expired", "invoiced")
                .map(QuoteData::of)
                .forEach(types::add);
        Stream.of("submitted", "approved", "rejected").map(ReceiptData::of).forEach(types::add);
        return types;
    }

    private void describe(EventType<?> type) {
        String topic = type.topic().kafkaName();
        document.withObject("/channels/" + topic)
                .put("address", topic)
                .withObject("/messages/" + type.name())
                .put("$ref", "#/components/messages/" + type.name());
        document.withObject("/operations/" + topic)
                .put("action", "send")
                .withObject("/channel")
                .put("$ref", "#/channels/" + topic);
        ArrayNode parts = document.withObject("/components/messages/" + type.name())
                .put("name", type.name())
                .withArray("/payload/allOf")
                .add(reference(CloudEvent.class));
        ObjectNode own = parts.addObject().putObject("properties");
        own.putObject("type").put("const", type.name());
        own.set("data", reference(type.data()));
    }

    private ObjectNode reference(Class<?> record) {
        String name = record.getSimpleName();
        ObjectNode schema = Json.MAPPER.createObjectNode().put("type", "object");
        for (RecordComponent component : record.getRecordComponents()) {
            String field = FieldNames.snakeCase(component.getName());
            if (!component.getAccessor().isAnnotationPresent(JsonInclude.class)) {
                schema.withArray("/required").add(field);
            }
            schema.withObject("/properties").set(field, schemaOf(component.getType(), component.getAnnotatedType()));
        }
        document.withObject("/components/schemas").set(name, schema);
        return Json.MAPPER.createObjectNode().put("$ref", "#/components/schemas/" + name);
    }

    private ObjectNode schemaOf(Class<?> type, AnnotatedType annotated) {
        ObjectNode schema = Json.MAPPER.createObjectNode();
        if (type == List.class) {
            AnnotatedType item = ((AnnotatedParameterizedType) annotated).getAnnotatedActualTypeArguments()[0];
            schema.put("type", "array").set("items", schemaOf((Class<?>) item.getType(), item));
        } else if (type == Money.class || type == BigDecimal.class) {
            schema.put("type", "string").put("pattern", "^-?[0-9]+(\\.[0-9]+)?$");
        } else if (type.isRecord()) {
            schema = reference(type);
        } else if (FORMATS.containsKey(type)) {
            schema.put("type", "string").put("format", FORMATS.get(type));
        } else {
            schema.put(
                    "type",
                    type == boolean.class
                            ? "boolean"
                            : (type.isPrimitive() || type == Integer.class)
                                    ? "integer"
                                    : type == EventData.class ? "object" : "string");
        }
        if (!annotated.isAnnotationPresent(Nullable.class)) {
            return schema;
        }
        ObjectNode either = Json.MAPPER.createObjectNode();
        either.putArray("oneOf").add(schema).addObject().put("type", "null");
        return either;
    }
}
