package dev.abone.payment.features.refund;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;
import static dev.abone.contracts.auth.Roles.CUSTOMER;

import dev.abone.contracts.auth.Caller;
import dev.abone.contracts.input.Input;
import dev.abone.payment.features.provider.Providers;
import dev.abone.payment.model.provider.Decline;
import dev.abone.payment.model.provider.Outcome;
import dev.abone.payment.model.refund.Refund;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Filter;
import dev.abone.runtime.http.Requests;
import dev.abone.runtime.paging.Page;
import dev.abone.runtime.paging.PageRequest;
import dev.abone.values.input.Limits;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/v1/refunds")
@Tag(name = "Refunds")
@RolesAllowed({ADMIN, ACCOUNTANT, CUSTOMER})
public class RefundResource {
    /** What staff found in the provider's own records. */
    public record RefundFinding(
            @NotNull Boolean moneySent,
            @Size(max = Limits.NAME) @Nullable String providerRefundId) implements Input {}

    private final Requests requests;
    private final Database database;
    private final Providers providers;
    private final Refunds refunds;

    RefundResource(Requests requests, Database database, Providers providers, Refunds refunds) {
        this.requests = requests;
        this.database = database;
        this.providers = providers;
        this.refunds = refunds;
    }

    @GET
    @Operation(summary = "List refunds")
    public Uni<Page<RefundView>> list(
            @QueryParam("payment_id") @Nullable UUID paymentId,
            @QueryParam("customer_id") @Nullable UUID customerId,
            @QueryParam("status") Refund.@Nullable Status status,
            @QueryParam("needs_review") @Nullable Boolean needsReview,
            @BeanParam PageRequest page) {
        Caller caller = requests.caller();
        Filter filter = Filter.ownedBy(caller)
                .equal("payment_id", paymentId)
                .equal("customer_id", customerId)
                .equal("status", status)
                .equal("needs_review", needsReview);
        return database.page(Refunds.TABLE, filter, page)
                .map(found -> found.map(refund -> RefundView.of(refund, caller)));
    }

    @GET
    @Path("/{id}")
    @Operation(summary = "Read a refund")
    public Uni<RefundView> read(UUID id) {
        Caller caller = requests.caller();
        return database.getOwn(caller, Refunds.TABLE, id).map(refund -> RefundView.of(refund, caller));
    }

    @POST
    @Path("/{id}/resolve")
    @RolesAllowed({ADMIN, ACCOUNTANT})
    @Operation(summary = "Settle a refund that the provider left unclear")
    public Uni<RefundView> resolve(UUID id, RefundFinding finding) {
        Outcome outcome = finding.moneySent()
                ? new Outcome.Taken(finding.providerRefundId())
                : new Outcome.Declined(Decline.SOFT, "not_sent");
        return requests.change(tx -> tx.get(Refunds.TABLE, id)
                .chain(known -> providers
                        .timeoutsOf(tx, known.provider())
                        .chain(timeouts -> refunds.change(tx, known, (refund, payment) -> {
                            if (!refund.needsReview()) {
                                throw Problem.conflict(
                                        "wrong_status", "Only a refund that needs review can be resolved.");
                            }
                            return refund.answered(outcome, timeouts, tx.now());
                        })))
                .map(refund -> RefundView.of(refund, tx.caller())));
    }
}
