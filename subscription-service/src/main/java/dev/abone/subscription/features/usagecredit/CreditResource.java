package dev.abone.subscription.features.usagecredit;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;
import static dev.abone.contracts.auth.Roles.APP;
import static dev.abone.contracts.auth.Roles.CUSTOMER;

import dev.abone.contracts.client.InvoiceClient;
import dev.abone.contracts.event.BillData;
import dev.abone.contracts.input.Input;
import dev.abone.contracts.peer.BillOrder;
import dev.abone.contracts.peer.Forecast;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Filter;
import dev.abone.runtime.http.Requests;
import dev.abone.runtime.paging.Page;
import dev.abone.runtime.paging.PageRequest;
import dev.abone.subscription.model.customer.Customer;
import dev.abone.subscription.model.usagecredit.CreditMovement;
import dev.abone.subscription.model.usagecredit.CreditPurchase;
import dev.abone.subscription.storage.CreditPackRepository;
import dev.abone.subscription.storage.Customers;
import dev.abone.subscription.storage.PaymentMethodCopy;
import dev.abone.subscription.storage.UsageCreditLedger;
import dev.abone.subscription.storage.UsageCreditPurchases;
import dev.abone.values.input.Limits;
import dev.abone.values.money.Money;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.Currency;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path("/v1/customers")
@Tag(name = "Credits")
@RolesAllowed({ADMIN, ACCOUNTANT, CUSTOMER, APP})
public class CreditResource {
    public record CreditOrder(
            @NotNull UUID creditPackId,

            @Schema(description = "A saved card to charge at once.") @Nullable
            UUID paymentMethodId)
            implements Input {}

    public record CreditOrderView(UUID invoiceId, UUID creditPackId, long credits) {}

    public record CreditOrderPreview(Currency currency, Money subtotal, Money tax, Money total) {}

    public record CreditAdjustment(
            @NotNull @Min(-Limits.UNITS) @Max(Limits.UNITS) Long quantity,
            @NotBlank @Size(max = Limits.LINE) String reason)
            implements Input {}

    private final Requests requests;
    private final Database database;
    private final PaymentMethodCopy methods;
    private final InvoiceClient invoiceService;

    CreditResource(Requests requests, Database database, PaymentMethodCopy methods, InvoiceClient invoiceService) {
        this.invoiceService = invoiceService;
        this.requests = requests;
        this.database = database;
        this.methods = methods;
    }

    @POST
    @Path("/{id}/credit-purchases")
    @ResponseStatus(201)
    @Operation(summary = "Buy a credit pack", description = "The credits are granted when the invoice is paid.")
    public Uni<CreditOrderView> buy(UUID id, CreditOrder order) {
        return methods.named(requests.caller(), order.paymentMethodId())
                .chain(card -> requests.create(tx -> UsageCreditPurchases.order(tx, id, order.creditPackId(), card)
                        .map(purchase ->
                                new CreditOrderView(purchase.id(), purchase.creditPackId(), purchase.credits()))));
    }

    @POST
    @Path("/{id}/credit-purchases/preview")
    @Operation(summary = "What a credit pack's invoice would come to, with nothing changed")
    public Uni<CreditOrderPreview> preview(UUID id, CreditOrder order) {
        return requests.change(tx -> Uni.combine()
                .all()
                .unis(
                        tx.get(CreditPackRepository.TABLE, order.creditPackId()),
                        tx.getOwn(tx.caller(), Customers.TABLE, id))
                .withUni((pack, customer) -> foresee(
                        CreditPurchase.of(pack, customer, null, tx.today()).request(), customer)));
    }

    private Uni<CreditOrderPreview> foresee(BillData bill, Customer customer) {
        BillOrder order = new BillOrder(BillOrder.Kind.INVOICE, bill, bill.dueDate(), null);
        return invoiceService
                .forecast(List.of(new Forecast.Request(customer.asEvent(), List.of(), List.of(order))))
                .map(forecasts -> forecasts.get(0))
                .map(invoice -> new CreditOrderPreview(
                        invoice.currency(),
                        invoice.charge(),
                        invoice.tax(),
                        invoice.charge().plus(invoice.tax())));
    }

    @GET
    @Path("/{id}/credits")
    @Operation(summary = "List a customer's credit movements, each with the balance after it")
    public Uni<Page<CreditMovement>> list(UUID id, @BeanParam PageRequest page) {
        return database.getOwn(requests.caller(), Customers.TABLE, id)
                .chain(() -> database.page(UsageCreditLedger.TABLE, new Filter().equal("customer_id", id), page));
    }

    @POST
    @Path("/{id}/credits")
    @ResponseStatus(201)
    @RolesAllowed({ADMIN, ACCOUNTANT})
    @Operation(summary = "Give or take credits by hand", description = "The customer sees the reason.")
    public Uni<CreditMovement> adjust(UUID id, CreditAdjustment input) {
        return requests.create(tx -> tx.lock(Customers.TABLE, id)
                .chain(() -> UsageCreditLedger.move(
                        tx, id, input.quantity(), CreditMovement.Reason.ADJUSTMENT, null, input.reason()))
                .map(moved -> moved.orElseThrow(() -> Problem.invalid("quantity", "must not be 0"))));
    }
}
