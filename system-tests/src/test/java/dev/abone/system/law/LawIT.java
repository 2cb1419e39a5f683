package dev.abone.system.law;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.law.model.History;
import dev.abone.law.model.Life;
import dev.abone.law.model.Policy;
import dev.abone.law.model.RandomHistories;
import dev.abone.law.model.WorkedCases;
import dev.abone.system.harness.Business;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

/** The worked cases and some random histories, lived side by side through the gateway. docs/proving.md has the command for more. */
@Order(Integer.MAX_VALUE - 2)
class LawIT extends Business {
    private static final long FIRST_SEED = Long.getLong("seed", 1);
    private static final int HISTORIES = Integer.getInteger("histories", 20);
    private static final int DAYS = Integer.getInteger("days", 36);
    private static final int DEEDS = DAYS / 3;
    private static final int AT_ONCE = 8;

    private final Map<String, String> failures = new ConcurrentSkipListMap<>();
    private volatile LocalDate day;

    @Test
    void historiesKeepTheLaw() {
        day = today();
        Arrays.stream(Policy.values())
                .forEach(policy -> assertThat(admin.post("/v1/dunning-policies", policy.json())
                                .status())
                        .isIn(201, 409));
        List<History> histories = Stream.concat(
                        WorkedCases.all().stream(),
                        LongStream.range(FIRST_SEED, FIRST_SEED + HISTORIES)
                                .mapToObj(seed -> RandomHistories.of(seed, DAYS, DEEDS)))
                .toList();
        List<GatewayShop> shops = histories.stream()
                .map(history -> new GatewayShop(abone, () -> day))
                .toList();
        live(IntStream.range(0, shops.size())
                .mapToObj(i -> new Life(histories.get(i), shops.get(i)))
                .toList());

        assertThat(failures)
                .withFailMessage(() -> failures.size() + " of " + histories.size() + " broke the law: "
                        + failures.keySet() + "\n\n" + String.join("\n\n", failures.values()))
                .isEmpty();
        assertThat(admin.get("/v1/system/reconciliation").expect(200).body())
                .doesNotContain(shops.stream().map(GatewayShop::customer).toList());
    }

    private void live(List<Life> lives) {
        ExecutorService threads = Executors.newFixedThreadPool(AT_ONCE);
        try {
            for (List<Life> living = lives; !living.isEmpty(); ) {
                living.stream()
                        .map(life -> CompletableFuture.runAsync(() -> liveADay(life), threads))
                        .toList()
                        .forEach(CompletableFuture::join);
                living = living.stream()
                        .filter(life -> !life.isOver() && !failures.containsKey(life.toString()))
                        .toList();
                if (!living.isEmpty()) {
                    day = day.plusDays(1);
                    advanceTo(day);
                }
            }
        } finally {
            threads.shutdown();
        }
    }

    private void liveADay(Life life) {
        try {
            life.liveADay();
        } catch (AssertionError failure) {
            failures.put(life.toString(), failure.getMessage());
        }
    }
}
