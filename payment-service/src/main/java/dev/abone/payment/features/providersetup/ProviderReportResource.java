package dev.abone.payment.features.providersetup;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;

import dev.abone.payment.model.provider.ProviderName;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Filter;
import dev.abone.runtime.paging.Page;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/v1/reports/providers")
@Tag(name = "Reports")
public class ProviderReportResource {
    private static final String RATES = """
            select provider, count(*) as attempts, count(*) filter (where status <> 'failed') as succeeded,
                count(*) filter (where decline = 'soft') as soft_declines, count(*) filter (where decline = 'hard') as hard_declines,
                count(*) filter (where decline = 'needs_customer') as needs_customer,
                round(count(*) filter (where status <> 'failed')::numeric / count(*), 4) as success_rate
            from payment where provider is not null and status not in ('processing', 'cancelled') and %s group by provider order by provider""";

    /** Of the charges and checkouts that the provider has decided. */
    public record SuccessRate(
            ProviderName provider,
            long attempts,
            long succeeded,
            long softDeclines,
            long hardDeclines,
            long needsCustomer,
            BigDecimal successRate) {}

    private final Database database;

    ProviderReportResource(Database database) {
        this.database = database;
    }

    @GET
    @RolesAllowed({ADMIN, ACCOUNTANT})
    @Operation(summary = "Success rate by provider")
    public Uni<Page<SuccessRate>> rates(
            @QueryParam("from") @Nullable LocalDate from, @QueryParam("to") @Nullable LocalDate to) {
        Filter filter = new Filter().between("date", from, to);
        return database.query(SuccessRate.class, RATES.formatted(filter.sql()), filter.values())
                .map(Page::whole);
    }
}
