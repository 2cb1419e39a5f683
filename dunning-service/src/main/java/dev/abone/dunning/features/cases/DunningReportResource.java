package dev.abone.dunning.features.cases;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;

import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Filter;
import dev.abone.runtime.paging.Page;
import dev.abone.values.money.Money;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.time.LocalDate;
import java.util.Currency;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/v1/reports/dunning")
@Tag(name = "Reports")
public class DunningReportResource {
    private static final String SUMS = """
        select currency, count(*) filter (where status = 'open') as cases_at_risk,
               coalesce(sum(balance) filter (where status = 'open'), 0) as at_risk,
               count(*) filter (where status = 'paid' and %1$s) as cases_recovered,
               coalesce(sum(amount_at_risk) filter (where status = 'paid' and %1$s), 0) as recovered
        from dunning_case where amount_at_risk is not null group by currency order by currency""";

    /** At risk is what is past due now. Recovered is what fell past due, and was then paid in full between the dates. */
    public record Recovery(Currency currency, long casesAtRisk, Money atRisk, long casesRecovered, Money recovered) {}

    private final Database database;

    DunningReportResource(Database database) {
        this.database = database;
    }

    @GET
    @RolesAllowed({ADMIN, ACCOUNTANT})
    @Operation(summary = "Amounts at risk and recovered")
    public Uni<Page<Recovery>> report(
            @QueryParam("from") @Nullable LocalDate from, @QueryParam("to") @Nullable LocalDate to) {
        Filter closed = new Filter().between("closed_on", from, to);
        return database.query(Recovery.class, SUMS.formatted(closed.sql()), closed.values())
                .map(Page::whole);
    }
}
