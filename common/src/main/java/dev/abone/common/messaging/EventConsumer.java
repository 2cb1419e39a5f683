package dev.abone.common.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonProcessingException;
import dev.abone.common.event.CloudEvent;
import dev.abone.common.job.Loop;
import dev.abone.common.json.Json;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.header.Header;
import org.jspecify.annotations.Nullable;

/** Feeds Kafka's records to the {@link Inbox}. An offset is committed only after the transaction that handled it. */
@Singleton
class EventConsumer {
    private static final Duration POLL = Duration.ofMillis(500);

    private final Broker broker;
    private final Inbox inbox;
    private final ConsumerLag lag;
    private @Nullable Loop loop;
    private @Nullable KafkaConsumer<String, String> consumer;

    EventConsumer(Broker broker, Inbox inbox, ConsumerLag lag) {
        this.lag = lag;
        this.broker = broker;
        this.inbox = inbox;
    }

    void start(@Observes StartupEvent event) {
        if (!inbox.topics().isEmpty()) {
            loop = Loop.start("EventConsumer", this::poll);
        }
    }

    void stop(@Observes ShutdownEvent event) {
        if (loop != null) {
            loop.stop();
            if (loop.awaitEnd() && consumer != null) {
                consumer.close(CloseOptions.timeout(Duration.ofSeconds(2)));
            }
        }
    }

    private boolean poll() {
        if (consumer == null) {
            consumer = broker.newConsumer();
            consumer.subscribe(inbox.topics());
        }
        ConsumerRecords<String, String> records = consumer.poll(POLL);
        if (records.isEmpty()) {
            return true;
        }
        try {
            List<OutboxRecord> batch = new ArrayList<>();
            records.forEach(record -> batch.add(read(record)));
            inbox.receive(batch).await().atMost(Loop.LONGEST_STEP);
            consumer.commitSync();
            lag.handled(records.nextOffsets());
        } catch (RuntimeException e) {
            rewind(consumer, records);
            throw e;
        }
        return true;
    }

    private static void rewind(KafkaConsumer<String, String> consumer, ConsumerRecords<String, String> records) {
        for (TopicPartition partition : records.partitions()) {
            if (consumer.assignment().contains(partition)) {
                consumer.seek(partition, records.records(partition).get(0).offset());
            }
        }
    }

    private static OutboxRecord read(ConsumerRecord<String, String> record) {
        Header header = record.headers().lastHeader(CloudEvent.TYPE_HEADER);
        String payload = requireNonNullElse(record.value(), "");
        String type = header == null || header.value() == null ? typeIn(payload) : new String(header.value(), UTF_8);
        return new OutboxRecord(record.topic(), requireNonNullElse(record.key(), ""), type, payload);
    }

    /** For a record that a tool copied without its headers. */
    private static String typeIn(String payload) {
        try {
            return Json.MAPPER.readTree(payload).path("type").asText(Inbox.UNREADABLE);
        } catch (JsonProcessingException e) {
            return Inbox.UNREADABLE;
        }
    }
}
