package dev.abone.values.entity;

import com.fasterxml.uuid.Generators;
import com.fasterxml.uuid.NoArgGenerator;
import java.time.Instant;
import java.util.UUID;

public final class Ids {
    private Ids() {}

    /** A UUIDv7. Ids from one process ascend, so ordering by id is ordering by age. */
    public static UUID next() {
        return Source.GENERATOR.generate();
    }

    /** Only for an id from {@link #next}, which begins with the millisecond in which it was made. */
    public static Instant madeAt(UUID id) {
        return Instant.ofEpochMilli(id.getMostSignificantBits() >>> 16);
    }

    /** Initialised at run time in a native image too, or every process would share one random seed. */
    private static final class Source {
        static final NoArgGenerator GENERATOR = Generators.timeBasedEpochGenerator();
    }
}
