package dev.abone.invoice.features.report;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;
import static dev.abone.contracts.auth.Roles.CUSTOMER;
import static java.util.Objects.requireNonNullElse;

import dev.abone.invoice.storage.LocalCustomerCopy;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.http.Requests;
import dev.abone.values.money.Money;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.time.LocalDate;
import java.util.Currency;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/v1/customers/{id}/statement")
@Tag(name = "Reports")
public class StatementResource {
    private static final String OWED = """
            sum(amount * ((debit in ('receivables', 'customer_credit'))::int - (credit in ('receivables', 'customer_credit'))::int))""";
    private static final String OPENING =
            "select coalesce(%s, 0) from ledger_entry where customer_id = $1 and currency = $2 and date < $3"
                    .formatted(OWED);
    private static final String POSTINGS = """
            select date, reason, cause_id, invoice_id, currency, %1$s as amount,
                coalesce((select number from credit_note where id = cause_id), (select number from invoice where id = invoice_id)) as number
            from ledger_entry where customer_id = $1 and currency = $2 and date between $3 and $4
            group by 1, 2, 3, 4, 5 having %1$s <> 0 order by date, min(id::text) limit %2$d""".formatted(OWED, Statement.MOST_LINES + 1);

    private final Requests requests;
    private final Database database;
    private final LocalCustomerCopy customers;

    StatementResource(Requests requests, Database database, LocalCustomerCopy customers) {
        this.requests = requests;
        this.database = database;
        this.customers = customers;
    }

    @GET
    @RolesAllowed({ADMIN, ACCOUNTANT, CUSTOMER})
    @Operation(
            summary = "A customer's statement, oldest first",
            description = "In the customer's currency by default, and of at most 10,000 lines.")
    public Uni<Statement> read(
            UUID id,
            @QueryParam("currency") @Nullable Currency wanted,
            @QueryParam("from") @DefaultValue("1900-01-01") LocalDate from,
            @QueryParam("to") @DefaultValue("2199-12-31") LocalDate to) {
        return customers
                .get(requests.caller(), id)
                .map(customer -> requireNonNullElse(wanted, customer.currency()))
                .chain(currency -> Uni.combine()
                        .all()
                        .unis(
                                database.rows(OPENING, id, currency, from),
                                database.query(Statement.Posting.class, POSTINGS, id, currency, from, to))
                        .with((opening, postings) -> Statement.of(
                                id, new Money(opening.iterator().next().getBigDecimal(0), currency), postings)));
    }
}
