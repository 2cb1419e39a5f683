package dev.abone.payment.features.settlement;

import dev.abone.payment.features.provider.ProviderConnection;
import dev.abone.payment.features.provider.Providers;
import dev.abone.payment.model.provider.ProviderAccount;
import dev.abone.payment.model.provider.ProviderName;
import dev.abone.payment.model.settlement.ProviderReading;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.clock.BusinessClock;
import dev.abone.runtime.config.Settings;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Filter;
import dev.abone.runtime.db.LeasedQueue;
import dev.abone.runtime.db.Table;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.job.Job;
import dev.abone.runtime.job.WorkerLoop;
import dev.abone.values.problem.Problem;
import io.quarkus.logging.Log;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;

/** Reads each provider's reports once a day, a page to a step. */
@Singleton
class ReadReportsJob implements Job.Counted {
    static final Table<ProviderReading> TABLE = Table.of("provider_reading", ProviderReading.class);

    /** Of the provider {@code p} and its reading {@code r}, on the day {@code $1}. */
    private static final String DUE = """
            from provider p left join provider_reading r using (id)
            where p.reconcile_from <= $1 and (p.sealed_credentials is not null or (p.name = 'sandbox' and $2))
                and (r.first_day is distinct from p.reconcile_from or ((r.under_way or r.read_through < $1) and (%s)))""";

    private static final LeasedQueue<ProviderReading> QUEUE = new LeasedQueue<>(TABLE, "next_try_at", "next_try_at");
    private static final Duration PAUSE_AFTER_A_FAILURE = Duration.ofMinutes(30);

    private final Database database;

    private final Settings settings;
    private final Providers providers;
    private final ReadReports reports;

    ReadReportsJob(Database database, Settings settings, Providers providers, ReadReports reports) {
        this.database = database;

        this.settings = settings;
        this.providers = providers;
        this.reports = reports;
    }

    @Override
    public Uni<Boolean> step() {
        return database.today()
                .chain(today -> database.query(
                        Due.class,
                        "select p.name " + DUE.formatted("r.next_try_at <= now()"),
                        today,
                        settings.sandbox().enabled()))
                .call(due -> Unis.inTurn(
                        due, one -> providers.of(database, one.name()).chain(this::readOn)))
                .map(due -> !due.isEmpty());
    }

    record Due(ProviderName name) {}

    /** One that has failed waits for its provider, which is not the system's own work. */
    @Override
    public Uni<Long> pending() {
        return database.today()
                .chain(today -> database.number(
                        "select count(*) " + DUE.formatted("r.failure is null or r.next_try_at <= now()"),
                        today,
                        settings.sandbox().enabled()));
    }

    private record Claim(ProviderReading reading, LocalDate today) {}

    private Uni<Void> readOn(ProviderConnection provider) {
        return database.transaction(tx -> claim(tx, provider))
                .chain(claims -> Unis.inTurn(claims, mine -> read(provider, mine)));
    }

    /** A reading starts anew when its first day is changed. */
    private static Uni<List<Claim>> claim(Tx tx, ProviderConnection provider) {
        ProviderAccount account = provider.account();
        LocalDate firstDay = account.reconcileFrom();
        if (firstDay == null) {
            return Unis.of(List.of());
        }
        ProviderReading fresh = ProviderReading.from(account, firstDay, tx.now());
        return tx.lock("provider reading " + account.name().code())
                .chain(() -> tx.find(TABLE, account.id()))
                .invoke(stored -> {
                    if (stored.isEmpty()) {
                        tx.insert(TABLE, fresh);
                    } else if (!stored.get().firstDay().equals(firstDay)) {
                        tx.update(TABLE, fresh);
                    }
                })
                .chain(() -> QUEUE.claim(
                        tx, new Filter().equal("provider", provider.name()), 1, tx.now(), WorkerLoop.LONGEST_STEP))
                .map(due -> due.stream()
                        .map(reading -> new Claim(reading.withUnderWay(true).withFailure(null), tx.today()))
                        .toList())
                .invoke(claims -> claims.forEach(claim -> tx.update(TABLE, claim.reading())));
    }

    private Uni<Void> read(ProviderConnection provider, Claim claim) {
        ProviderReading reading = claim.reading();
        return Uni.createFrom()
                .deferred(() -> reports.next(provider, reading, claim.today()))
                .map(further -> further.withNextTryAt(BusinessClock.now()))
                .onFailure()
                .recoverWithItem(failure -> failed(reading, failure))
                .chain(after -> database.transaction(tx -> Unis.done().invoke(() -> tx.update(TABLE, after))));
    }

    private static ProviderReading failed(ProviderReading reading, Throwable failure) {
        String why = failure instanceof Problem problem
                ? problem.detail()
                : "Its answer did not come, or was not understood.";
        Log.warnf("The reports of %s cannot be read: %s", reading.provider().code(), failure.toString());
        return reading.with()
                .failure(why)
                .nextTryAt(BusinessClock.now().plus(PAUSE_AFTER_A_FAILURE))
                .build();
    }
}
