package dev.abone.subscription.features.customer;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;
import static dev.abone.contracts.auth.Roles.APP;
import static dev.abone.contracts.auth.Roles.CUSTOMER;
import static dev.abone.contracts.auth.Roles.FIELD_WORKER;

import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Filter;
import dev.abone.runtime.http.Requests;
import dev.abone.runtime.input.Patch;
import dev.abone.runtime.paging.Page;
import dev.abone.runtime.paging.PageRequest;
import dev.abone.subscription.features.removal.Removals;
import dev.abone.subscription.model.customer.Customer;
import dev.abone.subscription.model.customer.CustomerInput;
import dev.abone.subscription.storage.Customers;
import dev.abone.subscription.storage.Search;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path("/v1/customers")
@Tag(name = "Customers")
public class CustomerResource {
    private final Requests requests;
    private final Removals removals;
    private final Database database;
    private final Customers customers;

    CustomerResource(Requests requests, Removals removals, Database database, Customers customers) {
        this.requests = requests;
        this.removals = removals;
        this.database = database;
        this.customers = customers;
    }

    @POST
    @ResponseStatus(201)
    @RolesAllowed({ADMIN, ACCOUNTANT, APP})
    @Operation(summary = "Create a customer")
    public Uni<Customer> create(CustomerInput input) {
        return requests.create(tx -> customers.create(tx, input));
    }

    @GET
    @RolesAllowed({ADMIN, ACCOUNTANT, FIELD_WORKER, CUSTOMER, APP})
    @Operation(summary = "List customers")
    public Uni<Page<Customer>> list(
            @QueryParam("search") @Nullable String search,
            @QueryParam("email") @Nullable String email,
            @QueryParam("external_id") @Nullable String externalId,
            @BeanParam PageRequest page) {
        Filter filter = new Filter()
                .where("deleted_at is null and erased_at is null")
                .equal("id", requests.caller().customerId())
                .equal("external_id", externalId)
                .where("fold(email) = fold(?)", email);
        Search.words(search).forEach(word -> filter.where(Search.MATCHES, word));
        return database.page(Customers.TABLE, filter, page);
    }

    @GET
    @Path("/{id}")
    @RolesAllowed({ADMIN, ACCOUNTANT, FIELD_WORKER, CUSTOMER, APP})
    @Operation(summary = "Read a customer")
    public Uni<Customer> read(UUID id) {
        return database.getOwn(requests.caller(), Customers.TABLE, id);
    }

    @PATCH
    @Path("/{id}")
    @RolesAllowed({ADMIN, ACCOUNTANT, APP})
    @Operation(summary = "Change a customer")
    public Uni<Customer> update(UUID id, @Schema(implementation = CustomerInput.class) Patch patch) {
        return requests.change(tx -> customers.update(tx, id, patch));
    }

    @DELETE
    @Path("/{id}")
    @RolesAllowed(ADMIN)
    @Operation(summary = "Delete a customer who has no invoices, with their sites and subscriptions")
    public Uni<Void> delete(UUID id) {
        return removals.ties(id)
                .chain(ties -> requests.change(tx -> removals.deleteCustomer(tx, id, ties)))
                .replaceWithVoid();
    }
}
