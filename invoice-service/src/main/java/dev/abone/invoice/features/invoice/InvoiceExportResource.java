package dev.abone.invoice.features.invoice;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;
import static dev.abone.contracts.auth.Roles.CUSTOMER;

import dev.abone.contracts.auth.Caller;
import dev.abone.invoice.model.invoice.Invoice;
import dev.abone.invoice.storage.Invoices;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.export.TableBatches;
import dev.abone.runtime.http.Requests;
import dev.abone.sheets.Export;
import dev.abone.sheets.ExportQuery;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/v1/exports/invoices")
@Tag(name = "Exports")
public class InvoiceExportResource {
    private final Requests requests;
    private final Database database;

    InvoiceExportResource(Requests requests, Database database) {
        this.requests = requests;
        this.database = database;
    }

    @GET
    @RolesAllowed({ADMIN, ACCOUNTANT, CUSTOMER})
    @Operation(summary = "The list of invoices as a file")
    @APIResponse(
            responseCode = "200",
            description = "The file.",
            content = {@Content(mediaType = Export.XLSX), @Content(mediaType = Export.CSV)})
    public Response export(@BeanParam InvoiceQuery query, @BeanParam ExportQuery format) {
        Caller caller = requests.caller();
        return Export.of(
                        "invoices",
                        TableBatches.<Invoice, Invoice>of(
                                database, Invoices.TABLE, () -> query.filterFor(caller), Unis::of))
                .column("number", Invoice::number)
                .column("customer", row -> row.buyer().name())
                .column("tax_number", row -> row.buyer().taxNumber())
                .column(
                        "account_no",
                        row -> row.site() == null ? null : row.site().accountNo())
                .column("status", Invoice::status)
                .column("issue_date", Invoice::issueDate)
                .column("due_date", Invoice::dueDate)
                .column("paid_on", Invoice::paidOn)
                .column("currency", Invoice::currency)
                .column("subtotal", Invoice::subtotal)
                .column("discount", Invoice::discount)
                .column("tax", Invoice::tax)
                .column("total", Invoice::total)
                .column("amount_paid", Invoice::amountPaid)
                .column("amount_credited", Invoice::amountCredited)
                .column("balance", Invoice::balance)
                .column("exchange_rate", Invoice::exchangeRate)
                .column(
                        "fiscal_number",
                        row -> row.fiscalDocument() == null
                                ? null
                                : row.fiscalDocument().number())
                .column("id", Invoice::id)
                .column("customer_id", Invoice::customerId)
                .answer(format);
    }
}
