package dev.abone.runtime.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.abone.contracts.event.CloudEvent;
import dev.abone.runtime.db.OutboxRecord;
import dev.abone.runtime.fault.TransientFaults;
import dev.abone.runtime.job.Blocking;
import dev.abone.runtime.job.WorkerLoop;
import dev.abone.runtime.json.Json;
import dev.abone.runtime.trace.Traces;
import io.quarkus.logging.Log;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.vertx.core.buffer.Buffer;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.InvalidOffsetException;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.header.Header;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Feeds Kafka's records to the {@link Inbox}. An offset is committed only after the transaction that handled it. */
@Singleton
class EventConsumer {
    private static final Duration POLL = Duration.ofMillis(500);

    private final Broker broker;
    private final Inbox inbox;
    private final ConsumerLag lag;
    private final OffsetGaps gaps;
    private final List<TopicThrottle> throttles;
    private @Nullable WorkerLoop loop;
    private @Nullable KafkaConsumer<String, byte[]> consumer;

    EventConsumer(Broker broker, Inbox inbox, ConsumerLag lag, OffsetGaps gaps, Instance<TopicThrottle> throttles) {
        this.throttles = throttles.stream().toList();
        this.lag = lag;
        this.gaps = gaps;
        this.broker = broker;
        this.inbox = inbox;
    }

    void start(@Observes StartupEvent event) {
        if (!inbox.topics().isEmpty()) {
            loop = WorkerLoop.start("EventConsumer", this::poll);
        }
    }

    void stop(@Observes ShutdownEvent event, @ConfigProperty(name = WorkerLoop.SHUTDOWN_TIMEOUT) Duration timeout) {
        if (loop != null) {
            if (WorkerLoop.stopAll(List.of(loop), timeout) && consumer != null) {
                consumer.close(CloseOptions.timeout(Duration.ofSeconds(2)));
            }
        }
    }

    private boolean poll() {
        if (consumer == null) {
            consumer = broker.newConsumer();
            consumer.subscribe(inbox.topics());
        }
        ConsumerRecords<String, byte[]> records = fetch(consumer);
        if (!records.isEmpty()) {
            handle(consumer, records);
        }
        for (TopicThrottle throttle : throttles) {
            apply(throttle, consumer, records);
        }
        return true;
    }

    private ConsumerRecords<String, byte[]> fetch(KafkaConsumer<String, byte[]> consumer) {
        try {
            return consumer.poll(POLL);
        } catch (InvalidOffsetException placeless) {
            gaps.cross(consumer, placeless);
            return ConsumerRecords.empty();
        }
    }

    private void handle(KafkaConsumer<String, byte[]> consumer, ConsumerRecords<String, byte[]> records) {
        try {
            deliver(consumer, records);
            consumer.commitSync();
            lag.handled(records.nextOffsets());
        } catch (RuntimeException e) {
            rewind(consumer, records);
            throw e;
        }
    }

    private void deliver(KafkaConsumer<String, byte[]> consumer, ConsumerRecords<String, byte[]> records) {
        List<OutboxRecord> batch = new ArrayList<>();
        records.forEach(record -> batch.add(read(record)));
        try {
            Blocking.await(inbox.receive(batch));
        } catch (RuntimeException e) {
            if (!TransientFaults.isQueryTimeout(e)) {
                throw e;
            }
            Log.warnf("A query took too long for %d records, which are now handled one by one", batch.size());
            records.forEach(record -> deliverAlone(consumer, record));
        }
    }

    /** Commits at once, as a few slow records take longer than the group waits, and would then all be tried again. */
    private void deliverAlone(KafkaConsumer<String, byte[]> consumer, ConsumerRecord<String, byte[]> record) {
        Blocking.await(inbox.receive(List.of(read(record))));
        consumer.commitSync(Map.of(
                new TopicPartition(record.topic(), record.partition()), new OffsetAndMetadata(record.offset() + 1)));
    }

    private static void apply(
            TopicThrottle throttle, KafkaConsumer<String, byte[]> consumer, ConsumerRecords<String, byte[]> handled) {
        List<TopicPartition> partitions = consumer.assignment().stream()
                .filter(partition -> partition.topic().equals(throttle.topic().kafkaName()))
                .toList();
        if (throttle.holdsAfter(partitions.stream()
                .mapToInt(partition -> handled.records(partition).size())
                .sum())) {
            consumer.pause(partitions);
        } else {
            consumer.resume(partitions);
        }
    }

    private static void rewind(KafkaConsumer<String, byte[]> consumer, ConsumerRecords<String, byte[]> records) {
        for (TopicPartition partition : records.partitions()) {
            if (consumer.assignment().contains(partition)) {
                consumer.seek(partition, records.records(partition).get(0).offset());
            }
        }
    }

    private static OutboxRecord read(ConsumerRecord<String, byte[]> record) {
        byte[] payload = requireNonNullElse(record.value(), new byte[0]);
        String type = header(record, CloudEvent.TYPE_HEADER).orElseGet(() -> typeIn(payload));
        return new OutboxRecord(
                record.topic(),
                requireNonNullElse(record.key(), ""),
                type,
                Buffer.buffer(payload),
                header(record, Traces.HEADER).orElse(null));
    }

    private static Optional<String> header(ConsumerRecord<String, byte[]> record, String name) {
        return Optional.ofNullable(record.headers().lastHeader(name))
                .map(Header::value)
                .map(value -> new String(value, UTF_8));
    }

    /** For a record that a tool copied without its headers. */
    private static String typeIn(byte[] payload) {
        try {
            return Json.MAPPER.readTree(payload).path("type").asText(Inbox.UNREADABLE);
        } catch (IOException e) {
            return Inbox.UNREADABLE;
        }
    }
}
