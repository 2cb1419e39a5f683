package dev.abone.contracts.client;

import dev.abone.contracts.event.FiscalDocument;
import dev.abone.contracts.event.PaymentData;
import dev.abone.contracts.event.RefundData;
import dev.abone.contracts.peer.FiscalDocumentInput;
import dev.abone.contracts.peer.Forecast;
import dev.abone.contracts.peer.InvoiceBalance;
import dev.abone.contracts.peer.InvoiceClues;
import dev.abone.contracts.peer.InvoicingTerms;
import dev.abone.contracts.peer.Lookalikes;
import dev.abone.contracts.peer.MailParts;
import dev.abone.contracts.peer.RefundOrder;
import dev.abone.contracts.reconcile.CouponReturn;
import dev.abone.contracts.reconcile.Finding;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.UUID;

/** What other services ask of the invoice service. */
@Consumes(MediaType.APPLICATION_JSON)
public interface InvoiceClient {
    @POST
    @Path("/internal/forecasts")
    Uni<List<Forecast>> forecast(List<Forecast.Request> requests);

    @POST
    @Path("/internal/subscription-terms")
    Uni<InvoicingTerms> agreeTerms(InvoicingTerms.Request request);

    @POST
    @Path("/internal/subscription-terms/trial")
    Uni<InvoicingTerms.TrialResult> tryTerms(InvoicingTerms.Trial trial);

    @GET
    @Path("/internal/invoice-standings/{id}")
    Uni<InvoiceBalance> balance(@PathParam("id") UUID invoiceId);

    @POST
    @Path("/internal/invoice-standings")
    Uni<List<InvoiceBalance>> balances(List<UUID> invoiceIds);

    @POST
    @Path("/internal/invoice-clues")
    Uni<List<InvoiceClues.Found>> findInvoices(InvoiceClues clues);

    @POST
    @Path("/internal/invoice-clues/lookalikes")
    Uni<List<Lookalikes.Found>> findLookalikes(Lookalikes wanted);

    @POST
    @Path("/internal/fiscal-documents")
    Uni<FiscalDocument> enterFiscalDocument(FiscalDocumentInput.Order order);

    @POST
    @Path("/internal/refund-reservations")
    Uni<RefundData> reserveRefund(RefundOrder order);

    /** For money that a provider has already sent back. */
    @POST
    @Path("/internal/refunds-made")
    Uni<RefundData> noteRefundMade(RefundOrder order);

    @POST
    @Path("/internal/reversals")
    Uni<PaymentData> reversePayment(RefundOrder order);

    @GET
    @Path("/internal/mail-parts")
    Uni<MailParts> mailParts();

    @GET
    @Path("/internal/mail-parts/invoices/{id}")
    Uni<MailParts> mailPartsWithInvoice(@PathParam("id") UUID invoiceId);

    @GET
    @Path("/internal/mail-parts/quotes/{id}")
    Uni<MailParts> mailPartsWithQuote(@PathParam("id") UUID quoteId);

    @POST
    @Path("/internal/findings")
    Uni<Finding.Batch> findings(Finding.Scope scope);

    @POST
    @Path("/internal/findings/coupon-returns")
    Uni<Boolean> returnCoupon(CouponReturn request);
}
