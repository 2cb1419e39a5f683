package dev.abone.runtime.messaging;

import dev.abone.runtime.config.Settings;
import io.quarkus.logging.Log;
import io.quarkus.runtime.ImageMode;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.common.annotation.Identifier;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import net.jpountz.util.Native;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.jspecify.annotations.Nullable;

/** The Kafka clients. Each is made on first use, so a service starts and takes writes while the broker is down. */
@Singleton
class Broker {
    /** About half of a busy topic's records have no handler, so this still fills a handler's batch. */
    private static final int MOST_POLLED = 2 * Batching.LARGEST;

    /** The producer averages this over half a minute or more. A sound one splits a batch only now and then. */
    private static final double MOST_SPLITS_A_SECOND = 0.5;

    private final Map<String, Object> connection;
    private final Settings settings;
    private @Nullable Admin admin;
    private @Nullable KafkaProducer<String, byte[]> producer;
    private int batchBytes = 512 * 1024;
    private volatile boolean topicsExist;

    Broker(@Identifier("default-kafka-broker") Map<String, Object> connection, Settings settings) {
        this.connection = connection;
        this.settings = settings;
        loadLz4();
    }

    /** Under Quarkus's class loader, lz4-java uses its native code only if that is loaded already. Without it, it goes on in Java. */
    private static void loadLz4() {
        try {
            if (!ImageMode.current().isNativeImage()) {
                Native.load();
            }
        } catch (LinkageError | UnsupportedOperationException e) {
            Log.debugf(e, "Events are compressed without native code");
        }
    }

    String group() {
        return "abone-" + settings.service().code();
    }

    synchronized Admin admin() {
        if (admin == null) {
            admin = Admin.create(configured(Map.of("default.api.timeout.ms", 5_000, "request.timeout.ms", 5_000)));
        }
        return admin;
    }

    KafkaProducer<String, byte[]> producer() {
        createTopics();
        synchronized (this) {
            if (producer == null) {
                Map<String, Object> config = configured(Map.of(
                        "acks",
                        "all",
                        "linger.ms",
                        50,
                        "batch.size",
                        batchBytes,
                        "buffer.memory",
                        16 * 1024 * 1024,
                        "max.request.size",
                        NewTopics.largestEventBytes(settings.topics()),
                        "compression.type",
                        "lz4",
                        "max.block.ms",
                        5_000,
                        "request.timeout.ms",
                        10_000,
                        "delivery.timeout.ms",
                        20_000));
                producer = new KafkaProducer<>(config, new StringSerializer(), new ByteArraySerializer());
            }
            return producer;
        }
    }

    /**
     * Where a topic takes less than the producer packs together, the producer splits the refused batch into one of the same size, until
     * its stack overflows. Closing it fails the relay's step, which is then done again with smaller batches.
     */
    @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    synchronized void packLessIfRefused() {
        if (producer != null && keepsSplitting(producer)) {
            batchBytes /= 8;
            Log.warnf("A topic refuses batches of events as too large, so they now have at most %d bytes", batchBytes);
            producer.close(Duration.ZERO);
            producer = null;
        }
    }

    private static boolean keepsSplitting(KafkaProducer<?, ?> producer) {
        return producer.metrics().values().stream()
                .filter(metric -> metric.metricName().name().equals("batch-split-rate"))
                .anyMatch(metric ->
                        metric.metricValue() instanceof Double rate && rate.compareTo(MOST_SPLITS_A_SECOND) > 0);
    }

    KafkaConsumer<String, byte[]> newConsumer() {
        createTopics();
        Map<String, Object> config = configured(Map.of(
                "group.id",
                group(),
                "enable.auto.commit",
                false,
                "auto.offset.reset",
                // Any other value would jump over deleted records without a word. See Gaps.
                "none",
                "max.poll.records",
                MOST_POLLED,
                "session.timeout.ms",
                10_000,
                "heartbeat.interval.ms",
                2_000,
                "max.partition.fetch.bytes",
                512 * 1024));
        return new KafkaConsumer<>(config, new StringDeserializer(), new ByteArrayDeserializer());
    }

    private void createTopics() {
        if (topicsExist) {
            return;
        }
        new NewTopics(admin(), settings.topics()).createMissing();
        topicsExist = true;
    }

    static <T> T await(Future<T> answer) {
        try {
            return answer.get();
        } catch (ExecutionException e) {
            throw new CompletionException(e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CompletionException(e);
        }
    }

    /** The operator says how to connect. What delivery depends on, such as acks and the group, is not theirs to change. */
    private Map<String, Object> configured(Map<String, Object> own) {
        Map<String, Object> config = new HashMap<>(connection);
        config.putAll(own);
        return config;
    }

    @PreDestroy
    synchronized void close() {
        if (producer != null) {
            producer.close(Duration.ofSeconds(2));
        }
        if (admin != null) {
            admin.close(Duration.ZERO);
        }
    }
}
