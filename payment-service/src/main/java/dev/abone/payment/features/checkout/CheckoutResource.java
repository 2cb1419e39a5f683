package dev.abone.payment.features.checkout;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;
import static dev.abone.contracts.auth.Roles.APP;
import static dev.abone.contracts.auth.Roles.CUSTOMER;

import dev.abone.payment.features.provider.ProviderWork;
import dev.abone.payment.features.provider.Providers;
import dev.abone.payment.model.checkout.Checkout;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Filter;
import dev.abone.runtime.http.Requests;
import dev.abone.runtime.input.NoOptions;
import dev.abone.runtime.input.Upload;
import dev.abone.runtime.paging.Page;
import dev.abone.runtime.paging.PageRequest;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path("/v1/checkouts")
@Tag(name = "Checkouts")
@RolesAllowed({ADMIN, ACCOUNTANT, CUSTOMER, APP})
public class CheckoutResource {
    private final Requests requests;
    private final Database database;
    private final Providers providers;
    private final Checkouts checkouts;
    private final CheckoutResults results;

    CheckoutResource(
            Requests requests, Database database, Providers providers, Checkouts checkouts, CheckoutResults results) {
        this.requests = requests;
        this.database = database;
        this.providers = providers;
        this.checkouts = checkouts;
        this.results = results;
    }

    @POST
    @ResponseStatus(201)
    @Operation(
            summary = "Open a provider's page to pay an invoice, a plan or a credit pack",
            description = "While it is open, the invoice is not charged automatically.")
    public Uni<CheckoutView> create(NewCheckout input) {
        String browser = requests.clientAddress();
        return requests.createThen(
                tx -> checkouts.writeDown(tx, input),
                written -> CheckoutView.of(written.checkout()),
                written -> checkouts.open(written, browser).map(CheckoutView::of));
    }

    @GET
    @Operation(summary = "List checkouts")
    public Uni<Page<CheckoutView>> list(
            @QueryParam("invoice_id") @Nullable UUID invoiceId,
            @QueryParam("customer_id") @Nullable UUID customerId,
            @QueryParam("status") Checkout.@Nullable Status status,
            @BeanParam PageRequest request) {
        Filter filter = Filter.ownedBy(requests.caller())
                .equal("invoice_id", invoiceId)
                .equal("customer_id", customerId)
                .equal("status", status);
        return database.page(Checkouts.TABLE, filter, request).map(page -> page.map(CheckoutView::of));
    }

    @GET
    @Path("/{id}")
    @Operation(summary = "Read a checkout")
    public Uni<CheckoutView> read(UUID id) {
        return database.getOwn(requests.caller(), Checkouts.TABLE, id).map(CheckoutView::of);
    }

    @POST
    @Path("/{id}/cancel")
    @Operation(
            summary = "Give up an open checkout, so that it no longer holds the invoice",
            description = "If its page is paid after all, the money is still recorded.")
    public Uni<CheckoutView> cancel(UUID id, NoOptions none) {
        return database.getOwn(requests.caller(), Checkouts.TABLE, id)
                .chain(this::refreshed)
                .chain(() -> requests.change(tx -> tx.edit(Checkouts.TABLE, id, checkout -> {
                            if (checkout.status() != Checkout.Status.OPEN) {
                                throw Problem.conflict(
                                        "wrong_status",
                                        "A checkout that is "
                                                + checkout.status().code() + " cannot be cancelled.");
                            }
                            tx.wake(ProviderWork.class);
                            return checkout.withStatus(Checkout.Status.CANCELLED);
                        })
                        .map(CheckoutView::of)));
    }

    @GET
    @Path("/{id}/return")
    @PermitAll
    @Produces(BrowserPages.HTML)
    @Operation(
            summary = "Where a provider sends the browser back",
            description = "Nothing that the browser sends is read.")
    public Uni<RestResponse<String>> comeBack(UUID id) {
        return database.get(Checkouts.TABLE, id)
                .chain(this::refreshed)
                .map(checkout -> BrowserPages.result(
                        checkout.returnUrl(),
                        "checkout_id",
                        id,
                        checkout.status(),
                        checkout.status() == Checkout.Status.PAID
                                ? "Ödemeniz alındı / Thank you, it is paid"
                                : "Ödeme tamamlanmadı / It is not paid yet"));
    }

    @POST
    @Path("/{id}/return")
    @PermitAll
    @Produces(BrowserPages.HTML)
    @Operation(summary = "The same, for a provider that posts the browser back")
    public Uni<RestResponse<String>> postBack(UUID id, Upload ignored) {
        return comeBack(id);
    }

    /** Anyone can load the return page, so one that is settled or long over costs the provider no request. */
    private Uni<Checkout> refreshed(Checkout checkout) {
        return (checkout.checkAt() == null || checkout.url() == null)
                ? Unis.of(checkout)
                : providers.of(database, checkout.provider()).chain(provider -> results.refresh(provider, checkout));
    }
}
