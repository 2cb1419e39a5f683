package dev.abone.subscription.features.reconciliation;

import dev.abone.contracts.peer.DaysOwed;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.peer.Internal;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.UUID;

/** Tells the reconciliation which paid days will not be served, and where a credit is still to come. */
@Internal
@PermitAll
@Path("/internal/days-owed")
public class InternalDaysOwedResource {
    /** Giving days back takes them out of a period's coverage, so what is left there was never credited. */
    private static final String NEVER_STARTED = """
            select s.id as subscription_id, c ->> 'invoice_id' as invoice_id, c ->> 'description' as description,
                1 as first_day, (c #>> '{days,end}')::date - (c #>> '{days,start}')::date + 1 as last_day
            from subscription s join period p on p.subscription_id = s.id, json_array_elements(p.coverage) c
            where s.customer_id = any($1) and s.status in ('cancelled', 'expired') and p.state = 'billed'
                and greatest(p.start, s.start_date) > s.ends_on and c ->> 'invoice_id' is not null""";

    /** In data format 1, a restart emptied the coverage of the period that it cut short. Its own bill is one that names no period. */
    private static final String CUT_SHORT = """
            select s.id as subscription_id, next.invoice_id, next.start as day
            from subscription s join period p on p.subscription_id = s.id
                join period next on next.subscription_id = s.id and next.number = p.number + 1
                join bill offer on offer.id = next.invoice_id and offer.period_id is null
            where s.customer_id = any($1) and p.state in ('billed', 'replaced') and p.coverage::text = '[]'""";

    private static final String WAITING = """
            select id from subscription where customer_id = any($1)
                and exists (select from jsonb_array_elements(pending_lines) waiting where (waiting #>> '{line,amount}')::numeric < 0)""";

    private final Database database;

    InternalDaysOwedResource(Database database) {
        this.database = database;
    }

    @POST
    public Uni<DaysOwed> of(List<UUID> customerIds) {
        return Uni.combine()
                .all()
                .unis(
                        database.patient().query(DaysOwed.Unserved.class, NEVER_STARTED, customerIds),
                        database.patient().query(DaysOwed.Restart.class, CUT_SHORT, customerIds),
                        database.patient().ids(WAITING, customerIds))
                .with((neverStarted, cutShort, waiting) -> new DaysOwed(neverStarted, cutShort, List.copyOf(waiting)));
    }
}
