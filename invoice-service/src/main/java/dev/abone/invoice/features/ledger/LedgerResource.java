package dev.abone.invoice.features.ledger;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;

import dev.abone.invoice.model.ledger.LedgerEntry;
import dev.abone.invoice.storage.Ledger;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Filter;
import dev.abone.runtime.paging.Page;
import dev.abone.runtime.paging.PageRequest;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.time.LocalDate;
import java.util.Currency;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/v1/ledger")
@Tag(name = "Ledger")
@RolesAllowed({ADMIN, ACCOUNTANT})
public class LedgerResource {
    private final Database database;

    LedgerResource(Database database) {
        this.database = database;
    }

    @GET
    @Path("/trial-balance")
    @Operation(summary = "Each account's debits and credits in one currency")
    public Uni<TrialBalance> trialBalance(
            @QueryParam("currency") @DefaultValue("TRY") Currency currency, @QueryParam("to") @Nullable LocalDate to) {
        Filter filter = new Filter().equal("currency", currency).where("date <= ?", to);
        String flows = "select debit, credit, currency, sum(amount) as amount from ledger_entry where " + filter.sql()
                + " group by 1, 2, 3";
        return database.query(TrialBalance.Flow.class, flows, filter.values())
                .map(found -> TrialBalance.of(currency, found));
    }

    @GET
    @Path("/entries")
    @Operation(summary = "The journal: ledger entries, by date if wished")
    public Uni<Page<LedgerEntry>> entries(@BeanParam JournalQuery query, @BeanParam PageRequest page) {
        return database.page(Ledger.ENTRIES, query.filter(), page);
    }
}
