package dev.abone.payment.features.payment;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;
import static dev.abone.contracts.auth.Roles.CUSTOMER;
import static java.util.Objects.requireNonNull;

import dev.abone.contracts.auth.Caller;
import dev.abone.contracts.client.InvoiceClient;
import dev.abone.contracts.peer.FiscalDocumentInput;
import dev.abone.payment.features.debt.Debts;
import dev.abone.payment.model.debt.Payable;
import dev.abone.payment.model.payment.PaymentView;
import dev.abone.payment.storage.Payments;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.http.Requests;
import dev.abone.runtime.input.Reason;
import dev.abone.runtime.paging.Page;
import dev.abone.runtime.paging.PageRequest;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;

@Path("/v1/payments")
@Tag(name = "Payments")
public class PaymentResource {
    private final Requests requests;
    private final Database database;
    private final Debts debts;
    private final Reversals reversals;
    private final InvoiceClient invoiceService;

    PaymentResource(
            Requests requests, Database database, Debts debts, Reversals reversals, InvoiceClient invoiceService) {
        this.invoiceService = invoiceService;
        this.reversals = reversals;
        this.requests = requests;
        this.database = database;
        this.debts = debts;
    }

    @POST
    @ResponseStatus(201)
    @RolesAllowed({ADMIN, ACCOUNTANT})
    @Operation(
            summary = "Record money received elsewhere",
            description = "What exceeds the invoice goes to the customer's balance.")
    public Uni<PaymentView> record(NewPayment input) {
        return debts.payable(requests.caller(), input.invoiceId(), input.customerId(), input.currency())
                .chain(payable -> requests.create(tx -> record(tx, input, payable)));
    }

    @GET
    @RolesAllowed({ADMIN, ACCOUNTANT, CUSTOMER})
    @Operation(summary = "List payments, failed attempts too")
    public Uni<Page<PaymentView>> list(@BeanParam PaymentQuery query, @BeanParam PageRequest request) {
        Caller caller = requests.caller();
        return database.page(Payments.TABLE, query.filterFor(caller), request)
                .map(page -> page.map(payment -> PaymentView.of(payment, caller)));
    }

    @GET
    @Path("/{id}")
    @RolesAllowed({ADMIN, ACCOUNTANT, CUSTOMER})
    @Operation(summary = "Read a payment")
    public Uni<PaymentView> read(UUID id) {
        Caller caller = requests.caller();
        return database.getOwn(caller, Payments.TABLE, id).map(payment -> PaymentView.of(payment, caller));
    }

    @POST
    @Path("/{id}/reverse")
    @RolesAllowed({ADMIN, ACCOUNTANT})
    @Operation(summary = "Take back a payment that was recorded by mistake", description = "Its invoice is open again.")
    public Uni<PaymentView> reverse(UUID id, Reason input) {
        return requests.change(
                tx -> reversals.reverse(tx, id, input.reason()).map(payment -> PaymentView.of(payment, tx.caller())));
    }

    private Uni<PaymentView> record(Tx tx, NewPayment input, Payable payable) {
        return debts.lock(tx, payable)
                .map(debt -> Payments.create(tx, input.toPayment(payable, debt.owed(), tx.today(), tx.now())))
                .call(() -> enterFiscalDocument(tx, input))
                .map(payment -> PaymentView.of(payment, tx.caller()));
    }

    /** Last, so that a refusal of either leaves neither. Should the commit then fail, a repeat may name the same document. */
    private Uni<?> enterFiscalDocument(Tx tx, NewPayment input) {
        FiscalDocumentInput document = input.fiscalDocument();
        return document == null
                ? Unis.done()
                : tx.flush()
                        .chain(() -> invoiceService.enterFiscalDocument(new FiscalDocumentInput.Order(
                                requireNonNull(input.invoiceId()), document, tx.caller())));
    }
}
