package dev.abone.payment.features.provider;

import dev.abone.runtime.db.Database;
import dev.abone.runtime.metrics.GaugeSource;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** What waits because a provider refuses it through the business's own fault. */
@Singleton
class HaltGauges implements GaugeSource {
    private static final String WAITING = """
            select (select count(*) from provider_halt h join provider p on p.name = h.provider where p.active) as providers,
                   (select count(*) from charge_request where not_before is not null) as charges,
                   (select count(*) from card_deletion where asked_at < now() - interval '1 day') as cards""";

    record Waiting(long providers, long charges, long cards) {}

    private final Database database;

    HaltGauges(Database database) {
        this.database = database;
    }

    @Override
    public String source() {
        return "providers";
    }

    @Override
    public Uni<List<Reading>> read() {
        return database.query(Waiting.class, WAITING)
                .map(rows -> rows.get(0))
                .map(found -> List.of(
                        new Reading(
                                "abone_providers_halted", "Active providers whose queue is halted", found.providers()),
                        new Reading(
                                "abone_charges_refused",
                                "Refused charges that wait to be tried again",
                                found.charges()),
                        new Reading(
                                "abone_card_deletions_overdue",
                                "Cards deleted over a day ago that their provider still has",
                                found.cards())));
    }
}
