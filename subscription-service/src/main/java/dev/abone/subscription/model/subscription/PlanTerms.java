package dev.abone.subscription.model.subscription;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What a plan gave when it was taken. */
public record PlanTerms(
        UUID id,
        String code,
        String name,
        Map<String, Long> limits,
        List<String> features,
        long quota,
        @Nullable Integer graceDays) {
    public static final long UNLIMITED = -1;

    public static long add(long one, long other) {
        return (one == UNLIMITED || other == UNLIMITED) ? UNLIMITED : one + other;
    }
}
