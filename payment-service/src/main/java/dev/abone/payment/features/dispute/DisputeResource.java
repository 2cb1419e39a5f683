package dev.abone.payment.features.dispute;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;

import dev.abone.contracts.input.Input;
import dev.abone.payment.model.dispute.Dispute;
import dev.abone.payment.model.payment.Payment;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Filter;
import dev.abone.runtime.http.Requests;
import dev.abone.runtime.input.NoOptions;
import dev.abone.runtime.input.Patch;
import dev.abone.runtime.paging.Page;
import dev.abone.runtime.paging.PageRequest;
import dev.abone.values.input.Limits;
import dev.abone.values.money.Money;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path("/v1/disputes")
@Tag(name = "Disputes")
@RolesAllowed({ADMIN, ACCOUNTANT})
public class DisputeResource {
    public record NewDispute(
            @NotNull UUID paymentId,
            @NotBlank @Size(max = Limits.LINE) String reason,

            @Schema(description = "The payment's by default, and at most.") @Positive @Nullable
            BigDecimal amount,

            @Schema(description = "For answering it.") @Nullable
            LocalDate deadline,

            @Size(max = Limits.NOTES) @Nullable String evidence)
            implements Input {

        Money amountOf(Payment payment) {
            Money disputed = amount == null ? payment.amount() : Money.given("amount", amount, payment.currency());
            if (disputed.compareTo(payment.amount()) > 0) {
                throw Problem.invalid("amount", "must not be more than the payment's " + payment.amount());
            }
            return disputed;
        }
    }

    public record DisputeEdit(
            @Nullable LocalDate deadline,

            @Schema(description = "Your record of it. Submit it in the provider's own panel.")
            @Size(max = Limits.NOTES)
            @Nullable
            String evidence)
            implements Input {}

    public record DisputeOutcome(@NotNull Dispute.Status outcome) implements Input {}

    private final Requests requests;
    private final Database database;
    private final Disputes disputes;

    DisputeResource(Requests requests, Database database, Disputes disputes) {
        this.requests = requests;
        this.database = database;
        this.disputes = disputes;
    }

    @POST
    @ResponseStatus(201)
    @Operation(summary = "Enter a dispute by hand")
    public Uni<Dispute> create(NewDispute input) {
        return requests.create(tx -> disputes.openByHand(tx, input.paymentId(), input));
    }

    @GET
    @Operation(summary = "List disputes")
    public Uni<Page<Dispute>> list(
            @QueryParam("status") Dispute.@Nullable Status status,
            @QueryParam("payment_id") @Nullable UUID paymentId,
            @QueryParam("customer_id") @Nullable UUID customerId,
            @BeanParam PageRequest page) {
        return database.page(
                Disputes.TABLE,
                new Filter()
                        .equal("status", status)
                        .equal("payment_id", paymentId)
                        .equal("customer_id", customerId),
                page);
    }

    @GET
    @Path("/{id}")
    @Operation(summary = "Read a dispute")
    public Uni<Dispute> read(UUID id) {
        return database.get(Disputes.TABLE, id);
    }

    @PATCH
    @Path("/{id}")
    @Operation(summary = "Note an open dispute's evidence or deadline")
    public Uni<Dispute> update(UUID id, @Schema(implementation = DisputeEdit.class) Patch patch) {
        return requests.change(tx -> disputes.change(tx, id, (dispute, payment) -> {
            DisputeEdit edit = patch.applyTo(dispute.requireOpen(), DisputeEdit.class);
            return dispute.with()
                    .deadline(edit.deadline())
                    .evidence(edit.evidence())
                    .build();
        }));
    }

    @POST
    @Path("/{id}/close")
    @Operation(
            summary = "Record a dispute's outcome",
            description = "A lost one reopens the invoice. For refunded, refund the payment first.")
    public Uni<Dispute> close(UUID id, DisputeOutcome input) {
        if (input.outcome() == Dispute.Status.OPEN) {
            throw Problem.invalid("outcome", "must be one of: won, lost, refunded, withdrawn");
        }
        return requests.change(tx -> disputes.change(tx, id, (dispute, payment) -> {
            dispute.requireOpen();
            if (input.outcome() == Dispute.Status.REFUNDED
                    && payment.refundedAmount().isZero()) {
                throw Problem.conflict("not_refunded", "Nothing of the payment has been refunded yet.");
            }
            return dispute.decided(input.outcome(), dispute.amount(), tx.today());
        }));
    }

    @POST
    @Path("/{id}/overturn")
    @Operation(
            summary = "Record that a lost dispute was won after all",
            description =
                    "The money pays the invoice again. If that has been paid meanwhile, it goes to the customer's balance.")
    public Uni<Dispute> overturn(UUID id, NoOptions none) {
        return requests.change(tx -> disputes.change(tx, id, (dispute, payment) -> {
            if (dispute.status() != Dispute.Status.LOST) {
                throw Problem.conflict(
                        "wrong_status", "A dispute that is " + dispute.status().code() + " cannot be overturned.");
            }
            return dispute.decided(Dispute.Status.WON, dispute.amount(), tx.today());
        }));
    }
}
