package dev.abone.runtime.messaging;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Records that left a partition before this service had read them, or may have.
 *
 * @param expected the offset that it would have read next, or null if the broker has none for it
 * @param earliest the first offset that the partition still has, where reading goes on
 */
record OffsetGap(String topic, int partition, @Nullable Long expected, long earliest) {

    /** Only a newcomer to a partition that still has all its records is sure to have missed nothing. */
    static Optional<OffsetGap> between(String topic, int partition, @Nullable Long expected, long earliest) {
        return (expected == null && earliest == 0)
                ? Optional.empty()
                : Optional.of(new OffsetGap(topic, partition, expected, earliest));
    }

    String inWords() {
        String where = "partition " + partition + " of " + topic;
        if (expected == null) {
            return "Kafka has deleted " + earliest + " records of " + where
                    + ", and does not know how far this service had read.";
        }
        return expected < earliest
                ? "Kafka deleted " + (earliest - expected) + " records of " + where + " before this service read them."
                : "Kafka has cut back or replaced " + where + ", so records may be missing.";
    }
}
