package dev.abone.payment.features.settlement;

import dev.abone.runtime.db.Database;
import dev.abone.runtime.metrics.GaugeSource;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** What staff have to look into, of the providers' reports. */
@Singleton
class SettlementGauges implements GaugeSource {
    private static final String WAITING = """
            select (select count(*) from provider_transaction where %s) as differences,
                (select count(*) from provider_reading r join provider p using (id) where r.failure is not null and p.reconcile_from is not null) as failing""".formatted(ProviderTransactions.DIFFERING);

    record Waiting(long differences, long failing) {}

    private final Database database;

    SettlementGauges(Database database) {
        this.database = database;
    }

    @Override
    public String source() {
        return "provider_reports";
    }

    @Override
    public Uni<List<Reading>> read() {
        return database.query(Waiting.class, WAITING)
                .map(rows -> rows.get(0))
                .map(found -> List.of(
                        new Reading(
                                "abone_provider_differences",
                                "Transactions in which a provider's record and the books differ",
                                found.differences()),
                        new Reading(
                                "abone_provider_readings_failing",
                                "Providers whose reports cannot be read",
                                found.failing())));
    }
}
