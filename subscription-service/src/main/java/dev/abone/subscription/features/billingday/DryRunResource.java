package dev.abone.subscription.features.billingday;

import dev.abone.contracts.peer.DryRun;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Filter;
import dev.abone.runtime.peer.Internal;
import dev.abone.subscription.features.forecast.Forecasts;
import dev.abone.subscription.rules.forecast.DryRunTally;
import dev.abone.subscription.storage.Customers;
import dev.abone.subscription.storage.SubscriptionScan;
import dev.abone.subscription.storage.TimelineLoader;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;

/** Lives every subscription through to a future billing day in memory, and tells what that day would bill. */
@Internal
@PermitAll
@Path("/internal/dry-runs")
public class DryRunResource {
    private final Database database;
    private final TimelineLoader loader;
    private final Forecasts forecasts;

    DryRunResource(Database database, TimelineLoader loader, Forecasts forecasts) {
        this.forecasts = forecasts;
        this.database = database;
        this.loader = loader;
    }

    @POST
    public Uni<DryRun> rehearse(DryRun.Request request) {
        DryRunTally tally = new DryRunTally(request);
        return database.today()
                .call(today -> SubscriptionScan.all(
                        database,
                        () -> new Filter().where("next_run_on <= ?", request.date()),
                        batch -> loader.load(database, batch, List.of(), today)
                                .chain(timelines -> forecasts.ofAll(
                                        database,
                                        timelines.stream()
                                                .map(timeline -> DryRunTally.billsOn(timeline, request.date()))
                                                .toList()))
                                .invoke(bills -> bills.forEach(tally::add))))
                .chain(() -> database.byIds(Customers.TABLE, tally.customerIds()))
                .map(tally::result);
    }
}
