package dev.abone.subscription.features.customer;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;
import static dev.abone.contracts.auth.Roles.CUSTOMER;
import static dev.abone.contracts.auth.Roles.FIELD_WORKER;

import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Filter;
import dev.abone.runtime.http.Requests;
import dev.abone.runtime.paging.Page;
import dev.abone.runtime.paging.PageRequest;
import dev.abone.subscription.model.customer.Site;
import dev.abone.subscription.model.customer.SiteInput;
import dev.abone.subscription.storage.Customers;
import dev.abone.subscription.storage.Sites;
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

@Path("/v1/customers/{id}/sites")
@Tag(name = "Sites")
public class CustomerSiteResource {
    private final Requests requests;
    private final Database database;
    private final Sites sites;

    CustomerSiteResource(Requests requests, Database database, Sites sites) {
        this.requests = requests;
        this.database = database;
        this.sites = sites;
    }

    @POST
    @ResponseStatus(201)
    @RolesAllowed({ADMIN, ACCOUNTANT})
    @Operation(summary = "Add a site to a customer")
    public Uni<Site> create(UUID id, SiteInput input) {
        return requests.create(tx -> sites.create(tx, id, input));
    }

    @GET
    @RolesAllowed({ADMIN, ACCOUNTANT, FIELD_WORKER, CUSTOMER})
    @Operation(summary = "List a customer's sites")
    public Uni<Page<Site>> list(UUID id, @BeanParam PageRequest page) {
        return database.getOwn(requests.caller(), Customers.TABLE, id)
                .chain(() -> database.page(
                        Sites.TABLE, new Filter().where("deleted_at is null").equal("customer_id", id), page));
    }
}
