package dev.abone.contracts.client;

import dev.abone.contracts.event.PaymentMethodData;
import dev.abone.contracts.peer.InvoiceDebt;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.UUID;

/** What other services ask of the payment service. */
@Consumes(MediaType.APPLICATION_JSON)
public interface PaymentClient {
    @GET
    @Path("/internal/payment-methods/{id}")
    Uni<PaymentMethodData> paymentMethod(@PathParam("id") UUID id);

    @POST
    @Path("/internal/invoice-debts")
    Uni<List<InvoiceDebt>> debts(List<UUID> invoiceIds);
}
