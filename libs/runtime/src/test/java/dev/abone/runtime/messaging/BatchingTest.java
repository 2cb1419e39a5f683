package dev.abone.runtime.messaging;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class BatchingTest {
    private record Event(int position, int handler, String key) {}

    private static List<List<Event>> batch(List<Event> events) {
        return Batching.byHandler(events, Event::handler, Event::key);
    }

    @Property(seed = "2", tries = 300)
    void keepsEachKeysOrderAndEachBatchToOneHandler(@ForAll List<@IntRange(max = 14) Integer> picks) {
        List<Event> events = IntStream.range(0, picks.size())
                .mapToObj(i -> new Event(i, picks.get(i) % 3, "k" + picks.get(i) / 3))
                .toList();
        List<List<Event>> batches = batch(events);
        assertThat(batches.stream().flatMap(List::stream).collect(groupingBy(Event::key)))
                .isEqualTo(events.stream().collect(groupingBy(Event::key)));
        assertThat(batches)
                .allSatisfy(batch -> assertThat(batch)
                        .extracting(Event::handler)
                        .containsOnly(batch.get(0).handler()));
    }

    @Test
    void aFullBatchIsFollowedByAnother() {
        assertThat(batch(IntStream.range(0, 1_001)
                        .mapToObj(i -> new Event(i, 0, "customer"))
                        .toList()))
                .map(List::size)
                .containsExactly(500, 500, 1);
    }

    @Test
    void interleavedCustomersStillMakeOneBatchPerHandler() {
        assertThat(batch(IntStream.range(0, 500)
                        .mapToObj(i -> new Event(i, i % 2, "customer" + i / 2))
                        .toList()))
                .hasSize(2);
    }
}
