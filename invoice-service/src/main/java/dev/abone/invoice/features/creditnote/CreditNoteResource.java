package dev.abone.invoice.features.creditnote;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;
import static dev.abone.contracts.auth.Roles.CUSTOMER;

import dev.abone.invoice.model.invoice.CreditNote;
import dev.abone.invoice.storage.CreditNotes;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Filter;
import dev.abone.runtime.http.Requests;
import dev.abone.runtime.paging.Page;
import dev.abone.runtime.paging.PageRequest;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/v1/credit-notes")
@Tag(name = "Credit notes")
@RolesAllowed({ADMIN, ACCOUNTANT, CUSTOMER})
public class CreditNoteResource {
    private final Requests requests;
    private final Database database;

    CreditNoteResource(Requests requests, Database database) {
        this.requests = requests;
        this.database = database;
    }

    @GET
    @Operation(summary = "List credit notes")
    public Uni<Page<CreditNote>> list(
            @QueryParam("customer_id") @Nullable UUID customerId,
            @QueryParam("invoice_id") @Nullable UUID invoiceId,
            @BeanParam PageRequest page) {
        return database.page(
                CreditNotes.TABLE,
                Filter.ownedBy(requests.caller())
                        .equal("customer_id", customerId)
                        .equal("invoice_id", invoiceId),
                page);
    }

    @GET
    @Path("/{id}")
    @Operation(summary = "Read a credit note")
    public Uni<CreditNote> read(UUID id) {
        return database.getOwn(requests.caller(), CreditNotes.TABLE, id);
    }
}
