package dev.abone.payment.features.refund;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;

import dev.abone.contracts.auth.Caller;
import dev.abone.contracts.client.InvoiceClient;
import dev.abone.contracts.input.Input;
import dev.abone.contracts.peer.RefundOrder;
import dev.abone.payment.model.payment.Payment;
import dev.abone.payment.model.payment.PaymentStatus;
import dev.abone.payment.storage.Payments;
import dev.abone.runtime.http.Requests;
import dev.abone.values.input.Limits;
import dev.abone.values.money.Money;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.math.BigDecimal;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path("/v1/payments")
@Tag(name = "Refunds")
public class PaymentRefundResource {
    public record NewRefund(
            @Schema(description = "All that is left of the payment, by default.") @Positive @Nullable
            BigDecimal amount,

            @Schema(description = "The customer sees it on the credit note.") @Size(max = Limits.LINE) @Nullable
            String reason)
            implements Input {}

    private final Requests requests;
    private final InvoiceClient invoiceService;
    private final Refunds refunds;

    PaymentRefundResource(Requests requests, InvoiceClient invoiceService, Refunds refunds) {
        this.requests = requests;
        this.invoiceService = invoiceService;
        this.refunds = refunds;
    }

    /** The id is kept under the Idempotency-Key, so a repeat after a crash finds the reservation that the first made. */
    @POST
    @Path("/{id}/refunds")
    @ResponseStatus(201)
    @RolesAllowed({ADMIN, ACCOUNTANT})
    @Operation(
            summary = "Refund a payment, whole or in part",
            description = "A card's refund is pending until the provider has answered.")
    public Uni<RefundView> refund(UUID id, NewRefund input) {
        return requests.repeatableId()
                .chain(refundId -> requests.create(tx -> tx.get(Payments.TABLE, id)
                        .map(payment -> order(refundId, payment, input, tx.caller()))
                        .chain(invoiceService::reserveRefund)
                        .chain(reserved -> refunds.writeDown(tx, reserved))
                        .map(refund -> RefundView.of(refund, tx.caller()))));
    }

    private static RefundOrder order(UUID id, Payment payment, NewRefund input, Caller caller) {
        payment.require(payment.status().hasArrived() && payment.status() != PaymentStatus.REVERSED, "refunded");
        Money amount = input.amount() == null ? null : Money.given("amount", input.amount(), payment.currency());
        return new RefundOrder(id, payment.asEvent(), payment.currency(), amount, input.reason(), caller);
    }
}
