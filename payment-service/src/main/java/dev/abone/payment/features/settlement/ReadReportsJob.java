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
import java.util.Optional;

/** Reads each provider's reports once a day, a page to a step.  */
@Singleton
class ReadReportsJob implements Job.Counted {
    static final Table<ProviderReading> TABLE = Table.of("provider_reading", ProviderReading.class);

    /** Of the provider {@code p} and its reading {@code r}, on the day {@code $1}. */
    private static final String DUE = """
            from provider p left join provider_reading r using (id)
            where p.reconcile_from <= $1 and (p.sealed_credentials is not null or (p.name = 'sandbox' and $2))
                and (r.first_day is distinct from p.reconcile_from or ((r.under_way or r.read_through < $1) and (%s)))""";

    private static final Duration PAUSE_AFTER_A_FAILURE = Duration.ofMinutes(30);

    private final Database database;
    private final BusinessClock clock;
    private final Settings settings;
    private final Providers providers;
    private final ReadReports reports;

    ReadReportsJob(
            Database database, BusinessClock clock, Settings settings, Providers providers, ReadReports reports) {
        this.database = database;
        this.clock = clock;
        this.settings = settings;
        this.providers = providers;
        this.reports = reports;
    }

    @Override
    public Uni<Boolean> step() {
        return clock.today(database)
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
        return clock.today(database)
                .chain(today -> database.number(
                        "select count(*) " + DUE.formatted("r.failure is null or r.next_try_at <= now()"),
                        today,
                        settings.sandbox().enabled()));
    }

    private record Claim(ProviderReading reading, LocalDate today) {}

    private Uni<Void> readOn(ProviderConnection provider) {
        return database.transaction(tx -> claim(tx, provider.account()))
                .chain(claim -> Unis.inTurn(claim.stream().toList(), mine -> read(provider, mine)));
    }

    /** Puts off the next try, so that no other replica reads at the same time. */
    private static Uni<Optional<Claim>> claim(Tx tx, ProviderAccount account) {
        LocalDate firstDay = account.reconcileFrom();
        if (firstDay == null) {
            return Unis.of(Optional.empty());
        }
        return tx.lock("provider reading " + account.name().code())
                .chain(() -> tx.find(TABLE, account.id()))
                .map(stored -> {
                    ProviderReading reading = stored.filter(
                                    found -> found.firstDay().equals(firstDay))
                            .orElse(ProviderReading.from(account, firstDay, tx.now()));
                    if (reading.nextTryAt().isAfter(tx.now())) {
                        return Optional.empty();
                    }
                    ProviderReading claimed = reading.with()
                            .underWay(true)
                            .failure(null)
                            .nextTryAt(tx.now().plus(WorkerLoop.LONGEST_STEP))
                            .build();
                    stored.ifPresentOrElse(before -> tx.update(TABLE, claimed), () -> tx.insert(TABLE, claimed));
                    return Optional.of(new Claim(claimed, tx.today()));
                });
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
