package dev.abone.dunning.chase;

import static dev.abone.common.auth.Roles.ACCOUNTANT;
import static dev.abone.common.auth.Roles.ADMIN;

import dev.abone.common.db.Database;
import dev.abone.common.db.Filter;
import dev.abone.common.money.Money;
import dev.abone.common.paging.Page;
import dev.abone.common.paging.PageRequest;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.time.LocalDate;
import java.util.Currency;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/v1/dunning-cases")
@Tag(name = "Dunning")
@RolesAllowed({ADMIN, ACCOUNTANT})
public class CaseResource {
    @Schema(name = "DunningCase")
    public record CaseView(
            UUID id,
            UUID invoiceId,
            String invoiceNumber,
            UUID customerId,
            @Nullable UUID subscriptionId,
            DunningCase.Status status,
            String policy,
            Currency currency,
            Money balance,
            LocalDate dueDate,
            int attempts,
            boolean cardBlocked,
            @Nullable LocalDate pastDueOn,
            @Nullable LocalDate lastStepOn,
            @Nullable LocalDate nextActionOn) {

        static CaseView of(DunningCase c) {
            return new CaseView(
                    c.id(),
                    c.id(),
                    c.invoiceNumber(),
                    c.customerId(),
                    c.subscriptionId(),
                    c.status(),
                    c.policy(),
                    c.currency(),
                    c.balance(),
                    c.dueDate(),
                    c.attempts(),
                    c.cardBlocked(),
                    c.pastDueOn(),
                    c.lastStepOn(),
                    c.nextActionOn());
        }
    }

    private final Database database;

    CaseResource(Database database) {
        this.database = database;
    }

    @GET
    @Operation(summary = "List dunning cases", description = "There is one for each invoice that was issued unpaid.")
    public Uni<Page<CaseView>> list(
            @QueryParam("status") DunningCase.@Nullable Status status,
            @QueryParam("customer_id") @Nullable UUID customerId,
            @QueryParam("invoice_id") @Nullable UUID invoiceId,
            @BeanParam PageRequest request) {
        Filter filter = new Filter()
                .equal("status", status)
                .equal("customer_id", customerId)
                .equal("id", invoiceId);
        return database.page(Cases.TABLE, filter, request).map(page -> page.map(CaseView::of));
    }
}
