package dev.abone.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import dev.abone.system.harness.Business;
import dev.abone.system.harness.Client;
import dev.abone.system.harness.Installation;
import dev.abone.system.harness.Topics;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

/** It checks the events of a payment of its own. Running last adds all that the other tests have published. */
@Order(Integer.MAX_VALUE)
class EventContractIT extends Business {
    private final Map<String, JsonSchema> schemas = new HashMap<>();

    @Test
    void everyPublishedEventFitsTheDocument() throws IOException {
        JsonNode document = Client.json(
                Files.readString(Installation.HOME.resolve("dunning-service/src/main/resources/asyncapi.json")));
        cardSubscriber("Sözleşme", "tok_ok");
        settle();

        for (var record : new Topics(abone)
                .read(document.path("channels")
                        .propertyStream()
                        .map(Map.Entry::getKey)
                        .toArray(String[]::new))) {
            // What has no header was planted by a test.
            if (record.headers().lastHeader("ce_type") != null) {
                JsonNode event = Client.json(record.value());
                String type = event.path("type").asText();
                assertThat(document.path("channels")
                                .path(record.topic())
                                .path("messages")
                                .has(type))
                        .as("%s on %s", type, record.topic())
                        .isTrue();
                assertThat(schemaOf(document, type).validate(event))
                        .as(record.value())
                        .isEmpty();
            }
        }
        assertThat(schemas).containsKeys("invoice.paid", "payment.recorded");
        assertThat(schemaOf(document, "invoice.paid").validate(Client.json("{type: 'invoice.paid', data: {total: 1}}")))
                .isNotEmpty();
    }

    private JsonSchema schemaOf(JsonNode document, String type) {
        return schemas.computeIfAbsent(type, name -> {
            ObjectNode root =
                    document.at("/components/messages/" + name + "/payload").deepCopy();
            return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7)
                    .getSchema(root.<ObjectNode>set("components", document.get("components")));
        });
    }
}
