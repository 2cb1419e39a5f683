package dev.abone.common.value;

import com.fasterxml.uuid.Generators;
import com.fasterxml.uuid.NoArgGenerator;
import java.util.UUID;

public final class Ids {
    private Ids() {}

    /** A UUIDv7. Ids from one process ascend, so ordering by id is ordering by age. */
    public static UUID next() {
        return Source.GENERATOR.generate();
    }

    /** Initialised at run time in a native image too, or every process would share one random seed. */
    private static final class Source {
        static final NoArgGenerator GENERATOR = Generators.timeBasedEpochGenerator();
    }
}
