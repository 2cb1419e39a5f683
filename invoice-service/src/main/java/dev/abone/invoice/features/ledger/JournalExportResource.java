package dev.abone.invoice.features.ledger;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;

import dev.abone.invoice.model.ledger.LedgerEntry;
import dev.abone.invoice.storage.Ledger;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.export.TableBatches;
import dev.abone.runtime.export.WithCustomer;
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

@Path("/v1/exports/journal")
@Tag(name = "Exports")
public class JournalExportResource {
    private final Database database;

    JournalExportResource(Database database) {
        this.database = database;
    }

    @GET
    @RolesAllowed({ADMIN, ACCOUNTANT})
    @Operation(summary = "The journal as a file")
    @APIResponse(
            responseCode = "200",
            description = "The file.",
            content = {@Content(mediaType = Export.XLSX), @Content(mediaType = Export.CSV)})
    public Response export(@BeanParam JournalQuery query, @BeanParam ExportQuery format) {
        return Export.of(
                        "journal",
                        TableBatches.of(
                                database,
                                Ledger.ENTRIES,
                                query::filter,
                                batch -> WithCustomer.of(database, batch, LedgerEntry::customerId)))
                .column("customer", WithCustomer::customer)
                .column("date", entry -> entry.row().date())
                .column("reason", entry -> entry.row().reason())
                .column("debit", entry -> entry.row().debit())
                .column("credit", entry -> entry.row().credit())
                .column("currency", entry -> entry.row().currency())
                .column("amount", entry -> entry.row().amount())
                .column("invoice_id", entry -> entry.row().invoiceId())
                .column("cause_id", entry -> entry.row().causeId())
                .column("id", entry -> entry.row().id())
                .column("customer_id", entry -> entry.row().customerId())
                .answer(format);
    }
}
