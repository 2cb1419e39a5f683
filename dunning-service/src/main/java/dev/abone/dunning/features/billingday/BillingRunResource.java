package dev.abone.dunning.features.billingday;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;
import static java.util.Objects.requireNonNullElse;

import dev.abone.contracts.client.SubscriptionClient;
import dev.abone.contracts.input.Input;
import dev.abone.contracts.peer.DryRun;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Filter;
import dev.abone.runtime.http.Requests;
import dev.abone.runtime.paging.Page;
import dev.abone.runtime.paging.PageRequest;
import dev.abone.values.input.Limits;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.time.LocalDate;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/v1/billing-runs")
@Tag(name = "Billing runs")
@RolesAllowed({ADMIN, ACCOUNTANT})
public class BillingRunResource {
    public record RunInput(
            @Schema(description = "Today by default.") @Nullable
            LocalDate date,

            @Schema(description = "Tells what a future day would invoice, and writes nothing.")
            boolean dryRun,

            @Schema(description = "The next_cursor of a dry run, for its next 1,000 bills.") @Nullable
            UUID cursor)
            implements Input {}

    private final Requests requests;
    private final Database database;
    private final SubscriptionClient subscriptionService;

    BillingRunResource(Requests requests, Database database, SubscriptionClient subscriptionService) {
        this.subscriptionService = subscriptionService;
        this.requests = requests;
        this.database = database;
    }

    @GET
    @Operation(summary = "List billing runs, latest first")
    public Uni<Page<BillingRun>> list(@BeanParam PageRequest page) {
        int limit = page.limit();
        Filter filter =
                new Filter().where("date < ?", page.cursor(LocalDate::parse).orElse(null));
        return database.list(
                        BillingRuns.TABLE, filter.sql() + " order by date desc limit " + (limit + 1), filter.values())
                .map(runs -> Page.cut(runs, limit, run -> run.date().toString()));
    }

    @GET
    @Path("/{date}")
    @Operation(summary = "Read one day's billing run")
    public Uni<BillingRun> read(LocalDate date) {
        return BillingRuns.on(database, date);
    }

    @POST
    @Operation(
            summary = "Go through a billing day again, or rehearse a future one",
            description = "Nothing is billed or charged twice.")
    @APIResponse(
            responseCode = "200",
            description = "The run, or the dry run.",
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(oneOf = {BillingRun.class, DryRun.class})))
    public Uni<Object> run(RunInput input) {
        return requests.change(tx -> {
            LocalDate date = requireNonNullElse(input.date(), tx.today());
            return (input.dryRun() ? rehearse(date, input.cursor(), tx.today()) : BillingRuns.runAgain(tx, date))
                    .map(answer -> answer);
        });
    }

    private Uni<DryRun> rehearse(LocalDate date, @Nullable UUID cursor, LocalDate today) {
        if (date.isBefore(today) || date.isAfter(today.plusDays(Limits.DAYS))) {
            throw Problem.invalid("date", "of a dry run must be today or within " + Limits.DAYS + " days after it");
        }
        return subscriptionService.dryRun(new DryRun.Request(date, cursor));
    }
}
