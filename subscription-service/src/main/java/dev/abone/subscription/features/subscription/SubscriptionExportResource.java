package dev.abone.subscription.features.subscription;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;
import static dev.abone.contracts.auth.Roles.CUSTOMER;

import dev.abone.contracts.auth.Caller;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.export.TableBatches;
import dev.abone.runtime.http.Requests;
import dev.abone.sheets.Export;
import dev.abone.sheets.ExportQuery;
import dev.abone.subscription.storage.Timelines;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/v1/exports/subscriptions")
@Tag(name = "Exports")
public class SubscriptionExportResource {
    private final Requests requests;
    private final Database database;
    private final SubscriptionViews views;

    SubscriptionExportResource(Requests requests, Database database, SubscriptionViews views) {
        this.requests = requests;
        this.database = database;
        this.views = views;
    }

    @GET
    @RolesAllowed({ADMIN, ACCOUNTANT, CUSTOMER})
    @Operation(summary = "The list of subscriptions as a file")
    @APIResponse(
            responseCode = "200",
            description = "The file.",
            content = {@Content(mediaType = Export.XLSX), @Content(mediaType = Export.CSV)})
    public Response export(@BeanParam SubscriptionQuery query, @BeanParam ExportQuery format) {
        Caller caller = requests.caller();
        Export<SubscriptionView> export = Export.of(
                        "subscriptions",
                        TableBatches.of(
                                database,
                                Timelines.SUBSCRIPTIONS,
                                () -> query.filterFor(caller),
                                batch -> views.show(caller, batch)))
                .column("customer", SubscriptionView::customerName)
                .column("site", SubscriptionView::siteName)
                .column("account_no", SubscriptionView::accountNo)
                .column("status", SubscriptionView::status)
                .column("type", SubscriptionView::type)
                .column("plan", row -> row.plan() == null ? null : row.plan().name())
                .column("cycle", SubscriptionView::cycle)
                .column("collection", SubscriptionView::collection)
                .column("start_date", SubscriptionView::startDate)
                .column("ends_on", SubscriptionView::endsOn)
                .column("currency", SubscriptionView::currency)
                .column("subtotal", SubscriptionView::subtotal)
                .column("tax", SubscriptionView::tax)
                .column("total", SubscriptionView::total);
        if (caller.isAdmin()) {
            export.column("cost", SubscriptionView::cost)
                    .column("profit", SubscriptionView::profit)
                    .column("margin", SubscriptionView::margin);
        }
        if (caller.isStaff()) {
            export.column("sold_by", SubscriptionView::soldBy)
                    .column("managed_by", SubscriptionView::managedBy)
                    .column("notes", SubscriptionView::notes);
        }
        return export.column("id", SubscriptionView::id)
                .column("customer_id", SubscriptionView::customerId)
                .answer(format);
    }
}
