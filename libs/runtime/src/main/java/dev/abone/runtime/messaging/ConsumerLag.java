package dev.abone.runtime.messaging;

import static java.util.stream.Collectors.toMap;

import dev.abone.contracts.system.Backlog;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.clock.BusinessClock;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;

/** How far this service's consumer group is behind its topics. A sandbox asks many times a simulated day, so it is kept cheap. */
@Singleton
class ConsumerLag {
    private static final Duration REMEMBERED = Duration.ofSeconds(5);

    private final Broker broker;
    private final Inbox inbox;
    private final Map<TopicPartition, Long> handled = new ConcurrentHashMap<>();
    private List<TopicPartition> partitions = List.of();
    private Instant refreshedAt = Instant.EPOCH;

    ConsumerLag(Broker broker, Inbox inbox) {
        this.broker = broker;
        this.inbox = inbox;
    }

    void handled(Map<TopicPartition, OffsetAndMetadata> offsets) {
        offsets.forEach((partition, next) -> {
            if (next != null) {
                handled.merge(partition, next.offset(), Math::max);
            }
        });
    }

    /** A number that changes whenever this replica has handled a record. Reading it asks nobody. */
    long handledHere() {
        return handled.values().stream().mapToLong(Long::longValue).sum();
    }

    Uni<Backlog> measure() {
        if (inbox.topics().isEmpty()) {
            return Unis.of(Backlog.NONE);
        }
        return Uni.createFrom().item(this::ask).runSubscriptionOn(Infrastructure.getDefaultWorkerPool());
    }

    /** The broker is asked for the group's offsets only when this replica's own leave something unaccounted for. */
    private synchronized Backlog ask() {
        if (refreshedAt.plus(REMEMBERED).isBefore(BusinessClock.now())) {
            refresh();
        }
        Map<TopicPartition, Long> ends = offsets(OffsetSpec.latest());
        if (behind(ends) > 0) {
            handled(Broker.await(
                    broker.admin().listConsumerGroupOffsets(broker.group()).partitionsToOffsetAndMetadata()));
        }
        return new Backlog(
                behind(ends),
                0,
                ends.values().stream().mapToLong(Long::longValue).sum());
    }

    /** Starts afresh, as partitions may have been added, old records deleted, or the group's offsets reset. */
    private void refresh() {
        partitions = Broker.await(broker.admin().describeTopics(inbox.topics()).allTopicNames()).values().stream()
                .flatMap(topic -> topic.partitions().stream().map(p -> new TopicPartition(topic.name(), p.partition())))
                .toList();
        handled.putAll(offsets(OffsetSpec.earliest()));
        refreshedAt = BusinessClock.now();
    }

    private long behind(Map<TopicPartition, Long> ends) {
        return ends.entrySet().stream()
                .mapToLong(end -> Math.max(0, end.getValue() - handled.getOrDefault(end.getKey(), 0L)))
                .sum();
    }

    private Map<TopicPartition, Long> offsets(OffsetSpec which) {
        return Broker.await(broker.admin()
                        .listOffsets(partitions.stream().collect(toMap(partition -> partition, partition -> which)))
                        .all())
                .entrySet()
                .stream()
                .collect(toMap(Map.Entry::getKey, found -> found.getValue().offset()));
    }
}
