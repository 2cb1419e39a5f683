package dev.abone.invoice.features.invoice;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;
import static dev.abone.contracts.auth.Roles.CUSTOMER;

import dev.abone.contracts.auth.Caller;
import dev.abone.invoice.model.invoice.Invoice;
import dev.abone.invoice.storage.Invoices;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.http.Requests;
import dev.abone.runtime.paging.Page;
import dev.abone.runtime.paging.PageRequest;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/v1/invoices")
@Tag(name = "Invoices")
@RolesAllowed({ADMIN, ACCOUNTANT, CUSTOMER})
public class InvoiceResource {
    private final Requests requests;
    private final Database database;
    private final InvoiceLookup lookup;

    InvoiceResource(Requests requests, Database database, InvoiceLookup lookup) {
        this.requests = requests;
        this.database = database;
        this.lookup = lookup;
    }

    @GET
    @Operation(summary = "List invoices")
    public Uni<Page<Invoice>> list(@BeanParam InvoiceQuery query, @BeanParam PageRequest request) {
        Caller caller = requests.caller();
        return database.page(Invoices.TABLE, query.filterFor(caller), request)
                .map(page -> page.map(invoice -> invoice.shownTo(caller)));
    }

    @GET
    @Path("/{id}")
    @Operation(summary = "Read an invoice")
    public Uni<Invoice> read(UUID id) {
        Caller caller = requests.caller();
        return lookup.get(caller, id).map(invoice -> invoice.shownTo(caller));
    }
}
