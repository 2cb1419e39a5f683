package dev.abone.runtime.fault;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** The pauses between tries of something that keeps failing. The last one is repeated. */
public record BackOff(List<Duration> pauses) {
    /** For work that knows its age and not its tries: the shortest pause and a quarter of that age, up to the longest. */
    public record ByAge(Duration shortest, Duration longest) {
        public Duration pauseAt(Duration age) {
            return Collections.min(List.of(shortest.plus(age.dividedBy(4)), longest));
        }
    }

    public BackOff {
        if (pauses.isEmpty()) {
            throw new IllegalArgumentException("A back-off needs at least one pause");
        }
        pauses = List.copyOf(pauses);
    }

    /** Of durations in ISO 8601, such as {@code PT5M}. */
    public static BackOff of(String... pauses) {
        return new BackOff(Stream.of(pauses).map(Duration::parse).toList());
    }

    public static BackOff doubling(Duration first, int doublings) {
        return new BackOff(Stream.iterate(first, pause -> pause.multipliedBy(2))
                .limit(doublings + 1L)
                .toList());
    }

    /** The pause after a failure that had so many before it. */
    public Duration pause(int earlierFailures) {
        return pauses.get(Math.min(earlierFailures, pauses.size() - 1));
    }

    /** Whether every pause has been taken, for those who give up then. */
    public boolean isSpent(int earlierFailures) {
        return earlierFailures >= pauses.size();
    }
}
