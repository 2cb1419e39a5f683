package dev.abone.payment.features.receipt;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;
import static dev.abone.contracts.auth.Roles.CUSTOMER;

import dev.abone.contracts.auth.Caller;
import dev.abone.payment.features.debt.Debts;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Filter;
import dev.abone.runtime.http.Requests;
import dev.abone.runtime.input.Reason;
import dev.abone.runtime.paging.Page;
import dev.abone.runtime.paging.PageRequest;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path("/v1/receipts")
@Tag(name = "Transfer receipts")
@RolesAllowed({ADMIN, ACCOUNTANT, CUSTOMER})
public class ReceiptResource {
    private final Requests requests;
    private final Database database;
    private final Debts debts;
    private final Receipts receipts;

    ReceiptResource(Requests requests, Database database, Debts debts, Receipts receipts) {
        this.requests = requests;
        this.database = database;
        this.debts = debts;
        this.receipts = receipts;
    }

    @GET
    @Operation(summary = "List receipts", description = "Those that are submitted are the queue to work.")
    public Uni<Page<Receipt>> list(
            @QueryParam("status") Receipt.@Nullable Status status,
            @QueryParam("invoice_id") @Nullable UUID invoiceId,
            @QueryParam("customer_id") @Nullable UUID customerId,
            @BeanParam PageRequest page) {
        return database.page(
                Receipts.TABLE,
                Filter.ownedBy(requests.caller())
                        .equal("status", status)
                        .equal("invoice_id", invoiceId)
                        .equal("customer_id", customerId),
                page);
    }

    @GET
    @Path("/{id}")
    @Operation(summary = "Read a receipt")
    public Uni<Receipt> read(UUID id) {
        return database.getOwn(requests.caller(), Receipts.TABLE, id);
    }

    /** It is a stranger's file, so it is a download, and runs nothing if it is opened in place. */
    @GET
    @Path("/{id}/file")
    @Operation(summary = "Download a receipt's file")
    public Uni<RestResponse<byte[]>> file(UUID id) {
        return read(id).map(receipt -> Optional.ofNullable(receipt.fileType())
                        .orElseThrow(() -> Problem.notFound("file of the receipt", id)))
                .chain(type -> database.rows("select content from receipt_file where id = $1", id)
                        .map(rows -> RestResponse.ResponseBuilder.ok(
                                        rows.iterator().next().getBuffer(0).getBytes(), type)
                                .header(
                                        HttpHeaders.CONTENT_DISPOSITION,
                                        "attachment; filename=\"receipt-" + id + "."
                                                + type.substring(type.indexOf('/') + 1) + "\"")
                                .header("Content-Security-Policy", "sandbox")
                                .build()));
    }

    @POST
    @Path("/{id}/approve")
    @RolesAllowed({ADMIN, ACCOUNTANT})
    @Operation(summary = "Approve a receipt, which records its payment")
    public Uni<Receipt> approve(UUID id, Receipts.ReceiptApproval input) {
        Caller caller = requests.caller();
        return database.get(Receipts.TABLE, id)
                .chain(receipt -> debts.payable(caller, receipt.invoiceId(), null, null))
                .chain(payable -> requests.change(tx -> receipts.approve(tx, id, payable, input)));
    }

    @POST
    @Path("/{id}/reject")
    @RolesAllowed({ADMIN, ACCOUNTANT})
    @Operation(summary = "Reject a receipt", description = "The customer sees the reason, and can send another.")
    public Uni<Receipt> reject(UUID id, Reason input) {
        return requests.change(tx -> receipts.reject(tx, id, input.reason()));
    }
}
