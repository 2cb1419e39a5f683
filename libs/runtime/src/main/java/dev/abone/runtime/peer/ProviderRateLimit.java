package dev.abone.runtime.peer;

import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Database;
import io.smallrye.mutiny.Uni;
import java.time.Duration;

/** Keeps all replicas together to an outside provider's rate limit. The service needs a {@code provider_pace} table. */
public final class ProviderRateLimit {
    /** Each call books the next free moment. */
    private static final String BOOK_TURN = """
            insert into provider_pace as p values ($1, clock_timestamp() + $2::bigint * interval '1 ms')
            on conflict (provider) do update set free_at = greatest(p.free_at, clock_timestamp()) + $2 * interval '1 ms'
            returning (extract(epoch from free_at - clock_timestamp()) * 1000)::bigint - $2""";

    private ProviderRateLimit() {}

    /** Completes when the next request may go. */
    public static Uni<Void> turn(Database database, String provider, long gapMillis) {
        return database.number(BOOK_TURN, provider, gapMillis)
                .chain(wait ->
                        wait <= 0 ? Unis.done() : Unis.done().onItem().delayIt().by(Duration.ofMillis(wait)));
    }
}
