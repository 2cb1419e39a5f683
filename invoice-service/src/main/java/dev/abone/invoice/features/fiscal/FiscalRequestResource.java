package dev.abone.invoice.features.fiscal;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;

import dev.abone.contracts.input.Input;
import dev.abone.invoice.features.invoice.InvoiceActions;
import dev.abone.invoice.model.fiscal.FiscalRequest;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Filter;
import dev.abone.runtime.http.Requests;
import dev.abone.runtime.input.NoOptions;
import dev.abone.runtime.input.Reason;
import dev.abone.runtime.paging.Page;
import dev.abone.runtime.paging.PageRequest;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path("/v1/fiscal-requests")
@Tag(name = "Fiscal documents")
@RolesAllowed({ADMIN, ACCOUNTANT})
public class FiscalRequestResource {
    public record NewFiscalRequest(@NotNull UUID invoiceId) implements Input {}

    private final Requests requests;
    private final Database database;
    private final InvoiceActions invoices;

    FiscalRequestResource(Requests requests, Database database, InvoiceActions invoices) {
        this.requests = requests;
        this.database = database;
        this.invoices = invoices;
    }

    @GET
    @Operation(
            summary = "List the documents that the fiscal provider has been asked for",
            description = "Each has its invoice's id. Those that failed wait with their reason.")
    public Uni<Page<FiscalRequest>> list(
            @QueryParam("status") FiscalRequest.@Nullable Status status,
            @QueryParam("invoice_id") @Nullable UUID invoiceId,
            @BeanParam PageRequest page) {
        return database.page(
                FiscalRequests.TABLE, new Filter().equal("status", status).equal("id", invoiceId), page);
    }

    @POST
    @ResponseStatus(201)
    @Operation(
            summary = "Have the provider make an invoice's document now",
            description = "For one that is unpaid, asked for none, or is older than the provider's set-up.")
    public Uni<FiscalRequest> ask(NewFiscalRequest input) {
        return invoices.create(
                input.invoiceId(),
                (tx, invoice) -> tx.exists("select from parasut_account where active")
                        .chain(active -> active
                                ? FiscalRequests.ask(tx, invoice)
                                : Uni.createFrom()
                                        .failure(Problem.conflict(
                                                "no_fiscal_provider",
                                                "No fiscal provider is set up. See /v1/settings/parasut."))));
    }

    @POST
    @Path("/{id}/retry")
    @Operation(
            summary = "Try a request that failed again",
            description = "It goes on from its step, and first looks for what it may have made.")
    public Uni<FiscalRequest> retry(UUID id, NoOptions none) {
        return requests.change(tx -> tx.lock(FiscalRequests.TABLE, id).map(request -> {
            require(request, request.status() == FiscalRequest.Status.FAILED);
            return tx.change(FiscalRequests.TABLE, request, request.resumed(tx.now()), "fiscal_request.retried");
        }));
    }

    @POST
    @Path("/{id}/cancel")
    @Operation(summary = "Give up on a request", description = "What the provider has made stays there.")
    public Uni<FiscalRequest> cancel(UUID id, Reason input) {
        return requests.change(tx -> tx.lock(FiscalRequests.TABLE, id).map(request -> {
            require(request, request.status() != FiscalRequest.Status.DONE);
            return FiscalRequests.cancel(tx, request, input.reason());
        }));
    }

    private static void require(FiscalRequest request, boolean allowed) {
        if (!allowed) {
            throw Problem.conflict(
                    "wrong_status", "The request is " + request.status().code() + ".");
        }
    }
}
