package dev.abone.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.abone.contracts.event.CloudEvent;
import dev.abone.contracts.event.EventData;
import dev.abone.contracts.event.EventType;
import dev.abone.contracts.system.Service;
import dev.abone.runtime.json.Json;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** Kafka, as the other services would use it. All tests share its two clients, and each record is fetched once. */
public final class TestTopics implements AutoCloseable {
    private final KafkaProducer<String, String> producer;
    private final KafkaConsumer<String, String> consumer;
    private final Map<TopicPartition, List<ConsumerRecord<String, String>>> fetched = new HashMap<>();

    TestTopics(String broker) {
        producer = new KafkaProducer<>(
                Map.of("bootstrap.servers", broker, "linger.ms", 0), new StringSerializer(), new StringSerializer());
        // A fetch that waits for records holds up the next question on its connection.
        consumer = new KafkaConsumer<>(
                Map.of("bootstrap.servers", broker, "fetch.max.wait.ms", 0),
                new StringDeserializer(),
                new StringDeserializer());
    }

    public <D extends EventData> void publish(Service source, EventType<D> type, D data) {
        publish(type, CloudEvent.of(source, type, data, Instant.now(), TestBed.TODAY));
    }

    /** An event's business date moves the clock of the service that reads it, and never back. */
    public <D extends EventData> void publish(EventType<D> type, CloudEvent<D> event) {
        ProducerRecord<String, String> record =
                new ProducerRecord<>(type.topic().kafkaName(), event.partitionkey(), Json.write(event));
        record.headers().add(CloudEvent.TYPE_HEADER, type.name().getBytes(UTF_8));
        try {
            producer.send(record).get();
        } catch (InterruptedException | ExecutionException e) {
            throw new IllegalStateException("Kafka did not take " + type.name(), e);
        }
    }

    /** What has reached Kafka so far, oldest first. */
    public <D extends EventData> List<D> published(EventType<D> type) {
        byte[] name = type.name().getBytes(UTF_8);
        List<D> found = new ArrayList<>();
        for (ConsumerRecord<String, String> record :
                recordsOf(new TopicPartition(type.topic().kafkaName(), 0))) {
            if (Arrays.equals(
                    name, record.headers().lastHeader(CloudEvent.TYPE_HEADER).value())) {
                CloudEvent<D> event = Json.read(record.value(), Json.typeOf(CloudEvent.class, type.data()));
                found.add(event.data());
            }
        }
        return found;
    }

    @Override
    public synchronized void close() {
        producer.close(Duration.ZERO);
        consumer.close(CloseOptions.timeout(Duration.ZERO));
    }

    private synchronized List<ConsumerRecord<String, String>> recordsOf(TopicPartition partition) {
        List<ConsumerRecord<String, String>> records = fetched.computeIfAbsent(partition, unused -> new ArrayList<>());
        long next = records.isEmpty() ? 0 : records.get(records.size() - 1).offset() + 1;
        consumer.assign(List.of(partition));
        long end = consumer.endOffsets(List.of(partition)).getOrDefault(partition, 0L);
        consumer.seek(partition, next);
        while (consumer.position(partition) < end) {
            records.addAll(consumer.poll(Duration.ofMillis(100)).records(partition));
        }
        return List.copyOf(records);
    }
}
