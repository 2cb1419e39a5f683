package dev.abone.dunning.storage;

import static java.util.stream.Collectors.groupingBy;

import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Tx;
import dev.abone.values.code.Coded;
import io.smallrye.mutiny.Uni;
import java.time.LocalDate;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What each billing day has invoiced and charged. */
public final class BillingRunCounts {
    public enum Counter implements Coded {
        INVOICED,
        CHARGED,
        FAILED
    }

    private BillingRunCounts() {}

    /** Adds one to a counter for each date given. */
    public static Uni<Void> count(Tx tx, Counter counter, Stream<LocalDate> runs) {
        String add = "update billing_run set %1$s = %1$s + $2%2$s where date = $1"
                .formatted(counter.code(), counter == Counter.INVOICED ? ", invoiced_at = now()" : "");
        Map<LocalDate, Long> counts = runs.collect(groupingBy(day -> day, TreeMap::new, Collectors.counting()));
        return Unis.inTurn(counts.entrySet(), count -> tx.execute(add, count.getKey(), count.getValue()));
    }
}
