package dev.abone.dunning.run;

import static dev.abone.common.auth.Roles.ACCOUNTANT;
import static dev.abone.common.auth.Roles.ADMIN;
import static java.util.Objects.requireNonNullElse;

import dev.abone.common.db.Database;
import dev.abone.common.db.Filter;
import dev.abone.common.http.Requests;
import dev.abone.common.input.Input;
import dev.abone.common.paging.Page;
import dev.abone.common.paging.PageRequest;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.LocalDate;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/v1/billing-runs")
@Tag(name = "Billing runs")
@RolesAllowed({ADMIN, ACCOUNTANT})
public class BillingRunResource {
    public record RunInput(
            @Schema(description = "Today by default.") @Nullable
            LocalDate date) implements Input {}

    private final Requests requests;
    private final Database database;

    BillingRunResource(Requests requests, Database database) {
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
    @Operation(summary = "Go through a billing day again", description = "Nothing is billed or charged twice.")
    public Uni<BillingRun> run(RunInput input) {
        return requests.change(tx -> BillingRuns.runAgain(tx, requireNonNullElse(input.date(), tx.today())));
    }
}
