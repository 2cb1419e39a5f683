package dev.abone.runtime.messaging;

import static dev.abone.runtime.messaging.Broker.await;
import static org.apache.kafka.common.config.TopicConfig.MAX_MESSAGE_BYTES_CONFIG;
import static org.apache.kafka.common.config.TopicConfig.MIN_IN_SYNC_REPLICAS_CONFIG;
import static org.apache.kafka.common.config.TopicConfig.RETENTION_MS_CONFIG;

import dev.abone.contracts.event.Topic;
import dev.abone.runtime.config.Settings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.CreateTopicsOptions;
import org.apache.kafka.clients.admin.CreateTopicsResult;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.errors.TopicAuthorizationException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.errors.UnsupportedVersionException;

/** Makes the topics that are missing, and changes none that exists. */
final class NewTopics {
    /** How many copies a topic has, and how many of them must have a record before it is confirmed. */
    record Copies(int replicas, int inSync) {
        /** A write that only one copy has is lost with that broker. With two copies, asking for both would stop writes at each restart. */
        boolean areTooFewInSync() {
            return replicas >= 3 && inSync < 2;
        }
    }

    private final Admin admin;
    private final Settings.Topics wanted;

    NewTopics(Admin admin, Settings.Topics wanted) {
        this.admin = admin;
        this.wanted = wanted;
    }

    static int largestEventBytes(Settings.Topics wanted) {
        return wanted.largestEventMib() * 1024 * 1024;
    }

    void createMissing() {
        Set<String> existing = await(admin.listTopics().names());
        for (Topic topic : Topic.values()) {
            if (!existing.contains(topic.kafkaName())) {
                create(topic.kafkaName());
            }
        }
    }

    private void create(String name) {
        Map<String, String> config = new HashMap<>();
        config.put(RETENTION_MS_CONFIG, Long.toString(wanted.retention().toMillis()));
        config.put(MAX_MESSAGE_BYTES_CONFIG, Integer.toString(largestEventBytes(wanted)));
        try {
            if (leftToTheBroker(name).areTooFewInSync()) {
                config.put(MIN_IN_SYNC_REPLICAS_CONFIG, "2");
            }
            await(admin.createTopics(List.of(named(name).configs(config))).all());
        } catch (CompletionException e) {
            if (!(e.getCause() instanceof TopicExistsException)) {
                throw e;
            }
        }
    }

    /** A trial run tells the broker's defaults, though only to a user who has the right DescribeConfigs. */
    private Copies leftToTheBroker(String name) {
        CreateTopicsResult trial =
                admin.createTopics(List.of(named(name)), new CreateTopicsOptions().validateOnly(true));
        try {
            return new Copies(
                    await(trial.replicationFactor(name)),
                    Optional.ofNullable(await(trial.config(name)).get(MIN_IN_SYNC_REPLICAS_CONFIG))
                            .map(entry -> Integer.parseInt(entry.value()))
                            .orElse(1));
        } catch (CompletionException e) {
            if (e.getCause() instanceof TopicAuthorizationException
                    || e.getCause() instanceof UnsupportedVersionException) {
                return new Copies(wanted.replication().map(Short::intValue).orElse(1), 1);
            }
            throw e;
        }
    }

    private NewTopic named(String name) {
        return new NewTopic(name, Optional.of(wanted.partitions()), wanted.replication());
    }
}
