package dev.abone.runtime.clock;

import dev.abone.runtime.config.Settings;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;

/**
 * The one source of time. In a sandbox the date is a row in the service's database, so that replicas agree on it and it
 * survives a restart. Instants are real in both modes.
 */
@Singleton
public class BusinessClock {
    /** A column for a query that would rather not ask for the date on its own. It is null outside a sandbox. */
    public static final String SANDBOX_DATE = "(select sandbox_date from installation) as sandbox_date";

    private final Settings settings;

    BusinessClock(Settings settings) {
        this.settings = settings;
    }

    public static Instant now() {
        return Instant.now().truncatedTo(ChronoUnit.MILLIS);
    }

    public Uni<LocalDate> today(ClockStorage sql) {
        if (!settings.sandbox().enabled()) {
            return Uni.createFrom().item(realToday());
        }
        return sql.rows("select sandbox_date from installation")
                .map(rows -> rows.iterator().next().getLocalDate(0));
    }

    /** From a row that has {@link #SANDBOX_DATE}. */
    public LocalDate today(Row row) {
        return settings.sandbox().enabled() ? row.getLocalDate("sandbox_date") : realToday();
    }

    /** Moves a sandbox's clock forward to {@code date}; never back, and never a real clock. */
    public Uni<Void> advance(ClockStorage sql, LocalDate date) {
        if (!settings.sandbox().enabled()) {
            return Uni.createFrom().voidItem();
        }
        return sql.execute("update installation set sandbox_date = $1 where sandbox_date < $1", date);
    }

    /** The calendar's date, also in a sandbox. */
    public LocalDate realToday() {
        return LocalDate.ofInstant(now(), settings.timeZone());
    }
}
