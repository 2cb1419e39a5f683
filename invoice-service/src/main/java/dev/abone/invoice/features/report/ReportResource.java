package dev.abone.invoice.features.report;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.abone.invoice.rules.report.RevenueRecognition;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.paging.MonthsQuery;
import dev.abone.runtime.paging.Page;
import dev.abone.runtime.paging.PageRequest;
import dev.abone.values.money.Money;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/v1/reports")
@Tag(name = "Reports")
@RolesAllowed({ADMIN, ACCOUNTANT})
public class ReportResource {
    private static final String AGES = """
            select $1 as currency, %s,
                coalesce(sum(balance) filter (where late <= 0), 0) as not_due,
                coalesce(sum(balance) filter (where late between 1 and 30), 0) as up_to_30,
                coalesce(sum(balance) filter (where late between 31 and 60), 0) as up_to_60,
                coalesce(sum(balance) filter (where late between 61 and 90), 0) as up_to_90,
                coalesce(sum(balance) filter (where late > 90), 0) as over_90,
                coalesce(sum(balance), 0) as total
            from (select customer_id, buyer, balance, $2::date - due_date as late from invoice
                where currency = $1 and balance > 0 and status <> 'draft') open %s""";
    private static final String ALL = AGES.formatted("null as customer_id", "");
    private static final String BY_CUSTOMER = AGES.formatted(
            "customer_id, (select name from customer c where c.id = customer_id) as customer_name",
            "where $3::uuid is null or customer_id > $3 group by customer_id order by customer_id limit $4");

    /** Open balances by the days since their due date. */
    public record Ages(
            @Nullable UUID customerId,
            @Nullable String customerName,
            Currency currency,
            Money notDue,
            @JsonProperty("up_to_30") Money upTo30,
            @JsonProperty("up_to_60") Money upTo60,
            @JsonProperty("up_to_90") Money upTo90,
            @JsonProperty("over_90") Money over90,
            Money total) {}

    /** {@code data} is a page of the customers that make up {@code totals}. */
    public record Receivables(
            LocalDate date,
            Ages totals,
            List<Ages> data,
            @Nullable String nextCursor) {}

    private final Database database;

    ReportResource(Database database) {
        this.database = database;
    }

    @GET
    @Path("/receivables")
    @Operation(summary = "Receivables by age, today")
    public Uni<Receivables> receivables(
            @QueryParam("currency") @DefaultValue("TRY") Currency currency, @BeanParam PageRequest request) {
        int limit = request.limit();
        UUID after = request.cursorId();
        return database.today()
                .chain(today -> Uni.combine()
                        .all()
                        .unis(
                                database.query(Ages.class, ALL, currency, today),
                                database.query(Ages.class, BY_CUSTOMER, currency, today, after, limit + 1)
                                        .map(rows -> Page.cut(rows, limit, row -> String.valueOf(row.customerId()))))
                        .with((totals, page) -> new Receivables(today, totals.get(0), page.data(), page.nextCursor())));
    }

    @GET
    @Path("/vat")
    @Operation(
            summary = "Tax by month and rate, less credit notes and cancellations",
            description = "The last 12 months by default, and at most 120.")
    public Uni<Page<Sales.VatLine>> vat(@BeanParam MonthsQuery query) {
        return database.today()
                .map(query::months)
                .chain(months -> Sales.vat(
                        database,
                        query.currency(),
                        months.get(0).atDay(1),
                        months.get(months.size() - 1).atEndOfMonth()))
                .map(Page::whole);
    }

    @GET
    @Path("/revenue")
    @Operation(
            summary = "Revenue billed, recognised and deferred, by month",
            description = "The last 12 months by default, and at most 120.")
    public Uni<Page<RevenueRecognition.RevenueMonth>> revenue(@BeanParam MonthsQuery query) {
        return database.today()
                .chain(today -> Sales.byService(database, query.currency(), query.lastDay(today))
                        .map(sales -> Page.whole(RevenueRecognition.byMonth(
                                sales, query.currency(), query.months(today), query.lastDay(today)))));
    }
}
