package dev.abone.runtime.messaging;

import dev.abone.runtime.config.Settings;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.job.Blocking;
import io.quarkus.logging.Log;
import jakarta.inject.Singleton;
import java.util.Map;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.InvalidOffsetException;
import org.apache.kafka.clients.consumer.OffsetOutOfRangeException;
import org.apache.kafka.common.TopicPartition;

/** Takes a consumer that has no place in a partition to its earliest record, but only once what it missed is put before an admin. */
@Singleton
class OffsetGaps {
    private final Database database;
    private final Settings settings;

    OffsetGaps(Database database, Settings settings) {
        this.database = database;
        this.settings = settings;
    }

    void cross(Consumer<?, ?> consumer, InvalidOffsetException placeless) {
        Map<TopicPartition, Long> expected =
                placeless instanceof OffsetOutOfRangeException known ? known.offsetOutOfRangePartitions() : Map.of();
        consumer.beginningOffsets(placeless.partitions()).forEach((partition, earliest) -> {
            OffsetGap.between(partition.topic(), partition.partition(), expected.get(partition), earliest)
                    .ifPresent(this::report);
            consumer.seek(partition, earliest);
        });
    }

    private void report(OffsetGap gap) {
        Log.error(gap.inWords());
        Blocking.await(database.transaction(
                tx -> ParkedEvent.lost(settings.service(), gap, tx.now()).storeOnce(tx)));
    }
}
