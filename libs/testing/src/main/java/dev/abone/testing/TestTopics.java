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
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** Kafka, as the other services would use it. */
public record TestTopics(String broker) {

    public <D extends EventData> void publish(Service source, EventType<D> type, D data) {
        ProducerRecord<String, String> record = new ProducerRecord<>(
                type.topic().kafkaName(),
                data.key(),
                Json.write(CloudEvent.of(source, type, data, Instant.now(), TestBed.TODAY)));
        record.headers().add(CloudEvent.TYPE_HEADER, type.name().getBytes(UTF_8));
        try (KafkaProducer<String, String> producer =
                new KafkaProducer<>(settings(), new StringSerializer(), new StringSerializer())) {
            producer.send(record).get();
        } catch (InterruptedException | ExecutionException e) {
            throw new IllegalStateException("Kafka did not take " + type.name(), e);
        }
    }

    /** What has reached Kafka so far, oldest first. */
    public <D extends EventData> List<D> published(EventType<D> type) {
        TopicPartition only = new TopicPartition(type.topic().kafkaName(), 0);
        List<D> found = new ArrayList<>();
        try (KafkaConsumer<String, String> consumer =
                new KafkaConsumer<>(settings(), new StringDeserializer(), new StringDeserializer())) {
            consumer.assign(List.of(only));
            consumer.seekToBeginning(List.of(only));
            long end = consumer.endOffsets(List.of(only)).getOrDefault(only, 0L);
            while (consumer.position(only) < end) {
                for (ConsumerRecord<String, String> record : consumer.poll(Duration.ofMillis(100))) {
                    if (type.name()
                            .equals(new String(
                                    record.headers()
                                            .lastHeader(CloudEvent.TYPE_HEADER)
                                            .value(),
                                    UTF_8))) {
                        CloudEvent<D> event = Json.read(record.value(), Json.typeOf(CloudEvent.class, type.data()));
                        found.add(event.data());
                    }
                }
            }
        }
        return found;
    }

    private Map<String, Object> settings() {
        return Map.of("bootstrap.servers", broker);
    }
}
