package dev.abone.payment.features.settlement;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;

import dev.abone.contracts.input.Input;
import dev.abone.payment.model.provider.ProviderName;
import dev.abone.payment.model.settlement.ProviderTransaction;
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
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/v1/provider-transactions")
@Tag(name = "Payouts")
@RolesAllowed({ADMIN, ACCOUNTANT})
public class ProviderTransactionResource {
    @Schema(name = "ProviderDifferenceExplanation")
    public record Explanation(
            @Schema(description = "The account that the difference is booked to, against the clearing account.")
            @NotNull
            ProviderTransaction.Booking bookAs,

            @Size(max = Limits.LINE) @Nullable String note)
            implements Input {}

    private final Requests requests;
    private final Database database;

    ProviderTransactionResource(Requests requests, Database database) {
        this.requests = requests;
        this.database = database;
    }

    @GET
    @Operation(summary = "List the providers' own transactions, each with how the books compare")
    public Uni<Page<ProviderTransaction>> list(
            @QueryParam("provider") @Nullable ProviderName provider,
            @QueryParam("status") ProviderTransaction.@Nullable Status status,
            @QueryParam("differs") @Parameter(description = "Only those that wait for a person.") @Nullable
                    Boolean differs,
            @QueryParam("payment_id") @Nullable UUID paymentId,
            @BeanParam PageRequest page) {
        Filter filter =
                new Filter().equal("provider", provider).equal("status", status).equal("payment_id", paymentId);
        return database.page(
                ProviderTransactions.TABLE,
                Boolean.TRUE.equals(differs) ? filter.where(ProviderTransactions.DIFFERING) : filter,
                page);
    }

    @POST
    @Path("/{id}/explain")
    @Operation(
            summary = "Say what a difference is, and book it",
            description = "Explaining it again replaces the earlier booking.")
    public Uni<ProviderTransaction> explain(UUID id, Explanation input) {
        return requests.change(tx -> tx.lock(ProviderTransactions.LOCK)
                .chain(() -> tx.get(ProviderTransactions.TABLE, id))
                .map(row -> {
                    if (row.status() == ProviderTransaction.Status.MATCHED) {
                        throw Problem.conflict(
                                "wrong_status", "A transaction that is matched has no difference to explain.");
                    }
                    return ProviderTransactions.change(
                            tx,
                            row,
                            row.with()
                                    .status(ProviderTransaction.Status.EXPLAINED)
                                    .bookedAs(input.bookAs())
                                    .note(input.note())
                                    .build());
                }));
    }
}
