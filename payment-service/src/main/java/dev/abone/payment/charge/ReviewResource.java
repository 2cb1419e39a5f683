package dev.abone.payment.charge;

import static dev.abone.common.auth.Roles.ACCOUNTANT;
import static dev.abone.common.auth.Roles.ADMIN;

import dev.abone.common.http.Requests;
import dev.abone.common.input.Input;
import dev.abone.common.input.Limits;
import dev.abone.common.problem.Problem;
import dev.abone.payment.provider.Decline;
import dev.abone.payment.provider.Outcome;
import dev.abone.payment.receipt.Payment;
import dev.abone.payment.receipt.PaymentView;
import dev.abone.payment.receipt.Payments;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/v1/payments")
@Tag(name = "Payments")
public class ReviewResource {
    /** What staff found in the provider's own records. */
    public record Finding(
            @NotNull Boolean moneyTaken,
            @Size(max = Limits.NAME) @Nullable String providerPaymentId) implements Input {
        Outcome outcome() {
            return moneyTaken ? new Outcome.Taken(providerPaymentId) : new Outcome.Declined(Decline.SOFT, "not_taken");
        }
    }

    private final Requests requests;
    private final Charges charges;

    ReviewResource(Requests requests, Charges charges) {
        this.requests = requests;
        this.charges = charges;
    }

    @POST
    @Path("/{id}/resolve")
    @RolesAllowed({ADMIN, ACCOUNTANT})
    @Operation(summary = "Settle a charge that the provider left unclear")
    public Uni<PaymentView> resolve(UUID id, Finding finding) {
        return requests.change(tx -> tx.get(Payments.TABLE, id)
                .chain(known -> charges.lock(tx, List.of(known)))
                .invoke(current -> requireInReview(current.get(0)))
                .chain(current -> charges.record(tx, current, Map.of(id, finding.outcome())))
                .map(resolved -> PaymentView.of(resolved.get(0), tx.caller())));
    }

    private static void requireInReview(Payment payment) {
        if (!payment.needsReview()) {
            throw Problem.conflict("wrong_status", "Only a payment that needs review can be resolved.");
        }
    }
}
