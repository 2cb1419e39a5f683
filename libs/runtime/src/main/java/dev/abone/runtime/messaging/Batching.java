package dev.abone.runtime.messaging;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

final class Batching {
    static final int LARGEST = 500;

    private Batching() {}

    /**
     * Sorts records into few batches, each for one handler, such that running the batches in turn keeps every key's
     * records in their order. A record joins its handler's latest batch unless that is full, or its key appears in a later one.
     */
    static <R> List<List<R>> byHandler(List<R> records, Function<R, ?> handlerOf, Function<R, String> keyOf) {
        List<List<R>> batches = new ArrayList<>();
        Map<Object, Integer> latestOfHandler = new HashMap<>();
        Map<String, Integer> latestOfKey = new HashMap<>();
        for (R record : records) {
            int index = latestOfHandler.getOrDefault(handlerOf.apply(record), -1);
            if (index < latestOfKey.getOrDefault(keyOf.apply(record), 0)
                    || batches.get(index).size() == LARGEST) {
                index = batches.size();
                batches.add(new ArrayList<>());
                latestOfHandler.put(handlerOf.apply(record), index);
            }
            batches.get(index).add(record);
            latestOfKey.put(keyOf.apply(record), index);
        }
        return batches;
    }
}
