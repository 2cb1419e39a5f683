package dev.abone.subscription.features.schedule;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;
import static dev.abone.contracts.auth.Roles.APP;
import static dev.abone.contracts.auth.Roles.CUSTOMER;
import static dev.abone.contracts.auth.Roles.FIELD_WORKER;

import dev.abone.runtime.db.Database;
import dev.abone.runtime.http.Requests;
import dev.abone.runtime.input.NoOptions;
import dev.abone.runtime.paging.Page;
import dev.abone.runtime.paging.PageRequest;
import dev.abone.subscription.features.forecast.Forecasts;
import dev.abone.subscription.rules.forecast.Schedule;
import dev.abone.subscription.rules.forecast.ScheduledPeriod;
import dev.abone.subscription.rules.timeline.Timeline;
import dev.abone.subscription.storage.TimelineLoader;
import dev.abone.subscription.storage.Timelines;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/v1/subscriptions")
@Tag(name = "Periods")
public class ScheduleResource {
    private final Requests requests;
    private final Database database;
    private final Timelines timelines;
    private final TimelineLoader loader;
    private final Forecasts forecasts;
    private final PeriodBalances balances;

    ScheduleResource(
            Requests requests,
            Database database,
            Timelines timelines,
            TimelineLoader loader,
            Forecasts forecasts,
            PeriodBalances balances) {
        this.balances = balances;
        this.forecasts = forecasts;
        this.requests = requests;
        this.database = database;
        this.timelines = timelines;
        this.loader = loader;
    }

    @GET
    @Path("/{id}/periods")
    @RolesAllowed({ADMIN, ACCOUNTANT, FIELD_WORKER, CUSTOMER, APP})
    @Operation(
            summary = "List a subscription's periods, oldest first",
            description = "Every past period and at least the next 12 months.")
    public Uni<Page<ScheduledPeriod>> list(UUID id, @BeanParam PageRequest page) {
        int limit = page.limitOr(PageRequest.LARGEST);
        int after = page.cursor(Integer::valueOf).orElse(0);
        return Uni.combine()
                .all()
                .unis(database.getOwn(requests.caller(), Timelines.SUBSCRIPTIONS, id), database.today())
                .withUni((subscription, today) -> loader.loadWhole(database, subscription, today))
                .chain(timeline -> forecasts.of(database, Schedule.foreseen(timeline)))
                .map(periods -> periods.stream()
                        .filter(period -> period.number() > after)
                        .toList())
                .chain(balances::addTo)
                .map(periods -> Page.cut(periods, limit, period -> Integer.toString(period.number())));
    }

    @POST
    @Path("/{id}/periods/{start}/bill")
    @RolesAllowed({ADMIN, ACCOUNTANT})
    @Operation(
            summary = "Invoice a period early",
            description = "The due date stays. A period that has an invoice keeps it.")
    public Uni<ScheduledPeriod> bill(UUID id, LocalDate start, NoOptions none) {
        return requests.change(tx -> tx.lockOwn(Timelines.SUBSCRIPTIONS, id)
                .chain(subscription -> loader.loadWhole(tx, subscription, tx.today()))
                .invoke(Timeline::catchUp)
                .invoke(timeline -> Schedule.billEarly(timeline, start))
                .chain(timeline ->
                        forecasts.of(tx, Schedule.foreseen(timeline)).call(() -> timelines.save(tx, timeline)))
                .chain(periods -> balances.addTo(List.of(Schedule.startingOn(periods, start))))
                .map(periods -> periods.get(0)));
    }
}
