package dev.abone.system.harness;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.awaitility.Awaitility;

/** Kafka as a partner sees it, through plain clients. */
public record Topics(Installation abone) {

    /** Everything on the topics so far. */
    public List<ConsumerRecord<String, String>> read(String... topics) {
        try (KafkaConsumer<String, String> consumer =
                new KafkaConsumer<>(connection(), new StringDeserializer(), new StringDeserializer())) {
            List<TopicPartition> partitions = Arrays.stream(topics)
                    .flatMap(topic -> consumer.partitionsFor(topic).stream())
                    .map(p -> new TopicPartition(p.topic(), p.partition()))
                    .toList();
            consumer.assign(partitions);
            consumer.seekToBeginning(partitions);
            Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
            List<ConsumerRecord<String, String>> records = new ArrayList<>();
            Awaitility.await()
                    .pollInSameThread()
                    .pollInterval(Duration.ofMillis(1))
                    .atMost(Duration.ofMinutes(1))
                    .until(() -> {
                        consumer.poll(Duration.ofMillis(100)).forEach(records::add);
                        return partitions.stream()
                                .allMatch(partition -> consumer.position(partition) >= ends.get(partition));
                    });
            return records;
        }
    }

    /** A customer's events on a topic, in order. */
    public List<JsonNode> eventsOf(String customer, String topic) {
        return read(topic).stream()
                .filter(record -> customer.equals(record.key()))
                .map(record -> Client.json(record.value()))
                .toList();
    }

    public List<String> typesOf(String customer, String topic) {
        return eventsOf(customer, topic).stream()
                .map(event -> event.path("type").asText())
                .toList();
    }

    public void write(List<ProducerRecord<String, String>> records) {
        try (KafkaProducer<String, String> producer =
                new KafkaProducer<>(connection(), new StringSerializer(), new StringSerializer())) {
            List<Future<RecordMetadata>> receipts =
                    records.stream().map(producer::send).toList();
            producer.flush();
            assertThat(receipts)
                    .allSatisfy(receipt -> assertThat(receipt.get().hasOffset()).isTrue());
        }
    }

    private Map<String, Object> connection() {
        return Map.of("bootstrap.servers", abone.endpoint("kafka"));
    }
}
