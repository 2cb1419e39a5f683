package dev.abone.payment.features.charge;

import dev.abone.runtime.db.Database;
import dev.abone.runtime.metrics.GaugeSource;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** Money of which it is not known yet whether it moved. */
@Singleton
class UnresolvedGauges implements GaugeSource {
    /** A capture is as old as its sending, and not as its hold. */
    private static final String UNRESOLVED = """
            select count(*) as charges,
                coalesce(extract(epoch from now() - min(case when amount_held is null then created_at else sent_at end)
                    filter (where not needs_review)), 0) as oldest_seconds,
                (select count(*) from payment where needs_review and (status = 'processing' or (status <> 'processing' and check_at is not null)))
                     as charges_in_review,
                (select count(*) from refund where status = 'pending' and needs_review) as refunds_in_review
            from payment where status = 'processing'""";

    record Unresolved(long charges, double oldestSeconds, long chargesInReview, long refundsInReview) {}

    private final Database database;

    UnresolvedGauges(Database database) {
        this.database = database;
    }

    @Override
    public String source() {
        return "payments";
    }

    @Override
    public Uni<List<Reading>> read() {
        return database.query(Unresolved.class, UNRESOLVED).map(rows -> readings(rows.get(0)));
    }

    private static List<Reading> readings(Unresolved found) {
        return List.of(
                new Reading("abone_charges_unresolved", "Charges with no clear answer yet", found.charges()),
                new Reading(
                        "abone_charges_unresolved_age_seconds",
                        "The age of the oldest of them that is not before staff",
                        found.oldestSeconds()),
                new Reading("abone_charges_in_review", "Charges that staff must settle", found.chargesInReview()),
                new Reading("abone_refunds_in_review", "Refunds that staff must settle", found.refundsInReview()));
    }
}
