package dev.abone.common.messaging;

import static java.util.stream.Collectors.toMap;

import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;

/** How far this service's consumer group is behind its topics. */
@Singleton
class ConsumerLag {
    private final Broker broker;
    private final Inbox inbox;

    ConsumerLag(Broker broker, Inbox inbox) {
        this.broker = broker;
        this.inbox = inbox;
    }

    Uni<Backlog> measure() {
        if (inbox.topics().isEmpty()) {
            return Uni.createFrom().item(Backlog.NONE);
        }
        return Uni.createFrom().item(this::ask).runSubscriptionOn(Infrastructure.getDefaultWorkerPool());
    }

    private Backlog ask() {
        Admin admin = broker.admin();
        var committed = admin.listConsumerGroupOffsets(broker.group()).partitionsToOffsetAndMetadata();
        List<TopicPartition> partitions =
                Broker.await(admin.describeTopics(inbox.topics()).allTopicNames()).values().stream()
                        .flatMap(topic ->
                                topic.partitions().stream().map(p -> new TopicPartition(topic.name(), p.partition())))
                        .toList();
        var firsts = admin.listOffsets(each(partitions, OffsetSpec.earliest()));
        var ends = admin.listOffsets(each(partitions, OffsetSpec.latest()));
        Backlog total = Backlog.NONE;
        for (TopicPartition partition : partitions) {
            OffsetAndMetadata handled = Broker.await(committed).get(partition);
            long next = Math.max(
                    Broker.await(firsts.partitionResult(partition)).offset(), handled == null ? 0 : handled.offset());
            long end = Broker.await(ends.partitionResult(partition)).offset();
            total = total.plus(new Backlog(Math.max(0, end - next), 0, end));
        }
        return total;
    }

    private static Map<TopicPartition, OffsetSpec> each(List<TopicPartition> partitions, OffsetSpec spec) {
        return partitions.stream().collect(toMap(partition -> partition, partition -> spec));
    }
}
