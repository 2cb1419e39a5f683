package dev.abone.payment.features.method;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;
import static dev.abone.contracts.auth.Roles.CUSTOMER;

import dev.abone.payment.storage.LocalCustomerCopy;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Filter;
import dev.abone.runtime.http.Requests;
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

@Path("/v1/customers/{id}/payment-methods")
@Tag(name = "Payment methods")
@RolesAllowed({ADMIN, ACCOUNTANT, CUSTOMER})
public class CustomerMethodResource {
    private final Requests requests;
    private final Database database;
    private final LocalCustomerCopy customers;
    private final PaymentMethods methods;

    CustomerMethodResource(Requests requests, Database database, LocalCustomerCopy customers, PaymentMethods methods) {
        this.requests = requests;
        this.database = database;
        this.customers = customers;
        this.methods = methods;
    }

    @POST
    @ResponseStatus(201)
    @Operation(
            summary = "Add a payment method",
            description = "A new card is tried at once on invoices that are waiting for one.")
    public Uni<PaymentMethodView> add(UUID id, NewPaymentMethod input) {
        return customers
                .get(requests.caller(), id)
                .chain(() -> requests.create(tx -> methods.add(tx, id, input).map(PaymentMethodView::of)));
    }

    @GET
    @Operation(summary = "List a customer's payment methods")
    public Uni<Page<PaymentMethodView>> list(UUID id, @BeanParam PageRequest request) {
        Filter filter = new Filter().equal("customer_id", id).where("deleted_at is null");
        return customers
                .get(requests.caller(), id)
                .chain(() -> database.page(PaymentMethods.TABLE, filter, request))
                .map(page -> page.map(PaymentMethodView::of));
    }
}
