package dev.abone.payment.features.payment;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;
import static dev.abone.contracts.auth.Roles.CUSTOMER;

import dev.abone.contracts.auth.Caller;
import dev.abone.payment.model.payment.PaymentView;
import dev.abone.payment.storage.Payments;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.export.TableBatches;
import dev.abone.runtime.export.WithCustomer;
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

@Path("/v1/exports/payments")
@Tag(name = "Exports")
public class PaymentExportResource {
    private final Requests requests;
    private final Database database;

    PaymentExportResource(Requests requests, Database database) {
        this.requests = requests;
        this.database = database;
    }

    @GET
    @RolesAllowed({ADMIN, ACCOUNTANT, CUSTOMER})
    @Operation(summary = "The list of payments as a file")
    @APIResponse(
            responseCode = "200",
            description = "The file.",
            content = {@Content(mediaType = Export.XLSX), @Content(mediaType = Export.CSV)})
    public Response export(@BeanParam PaymentQuery query, @BeanParam ExportQuery format) {
        Caller caller = requests.caller();
        return Export.of(
                        "payments",
                        TableBatches.of(
                                database,
                                Payments.TABLE,
                                () -> query.filterFor(caller),
                                batch -> WithCustomer.of(
                                        database,
                                        batch.stream()
                                                .map(payment -> PaymentView.of(payment, caller))
                                                .toList(),
                                        PaymentView::customerId)))
                .column("customer", WithCustomer::customer)
                .column("date", payment -> payment.row().date())
                .column("status", payment -> payment.row().status())
                .column("method", payment -> payment.row().method())
                .column("currency", payment -> payment.row().currency())
                .column("amount", payment -> payment.row().amount())
                .column("refunded_amount", payment -> payment.row().refundedAmount())
                .column("fee", payment -> payment.row().fee())
                .column("reference", payment -> payment.row().reference())
                .column("notes", payment -> payment.row().notes())
                .column("provider", payment -> payment.row().provider())
                .column("invoice_id", payment -> payment.row().invoiceId())
                .column("id", payment -> payment.row().id())
                .column("customer_id", payment -> payment.row().customerId())
                .answer(format);
    }
}
