package dev.abone.runtime.messaging;

import dev.abone.contracts.system.Backlog;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.job.Jobs;
import dev.abone.runtime.peer.Internal;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;

@Internal
@PermitAll
@Path("/internal/backlog")
public class BacklogResource {
    private final Database database;
    private final ConsumerLag lag;
    private final Jobs jobs;

    BacklogResource(Database database, ConsumerLag lag, Jobs jobs) {
        this.database = database;
        this.lag = lag;
        this.jobs = jobs;
    }

    /** Counts in the order that work flows (topic, job, outbox), so that none slips between two counts. */
    @GET
    public Uni<Backlog> backlog() {
        return lag.measure().chain(unhandled -> inDatabase().map(unhandled::plus));
    }

    /** Only what is on Kafka. A backup waits until that is nothing, and dunning until the invoice service's is small. */
    @GET
    @Path("/unhandled")
    public Uni<Backlog> unhandled() {
        return lag.measure();
    }

    private Uni<Backlog> inDatabase() {
        return jobs.pending()
                .chain(working -> database.rows(
                                "select (select count(*) from outbox), (select count(*) from parked_event where status = 'parked')")
                        .map(rows -> rows.iterator().next())
                        .map(counts -> new Backlog(working + counts.getLong(0), counts.getLong(1), 0)));
    }
}
