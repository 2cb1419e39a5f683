package dev.abone.subscription.features.customer;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;
import static dev.abone.contracts.auth.Roles.CUSTOMER;
import static dev.abone.contracts.auth.Roles.FIELD_WORKER;

import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Filter;
import dev.abone.runtime.http.Requests;
import dev.abone.runtime.input.Patch;
import dev.abone.runtime.paging.Page;
import dev.abone.runtime.paging.PageRequest;
import dev.abone.subscription.features.removal.Removals;
import dev.abone.subscription.model.customer.Site;
import dev.abone.subscription.model.customer.SiteInput;
import dev.abone.subscription.storage.Search;
import dev.abone.subscription.storage.Sites;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/v1")
@Tag(name = "Sites")
public class SiteResource {
    private final Requests requests;
    private final Removals removals;
    private final Database database;
    private final Sites sites;

    SiteResource(Requests requests, Removals removals, Database database, Sites sites) {
        this.requests = requests;
        this.removals = removals;
        this.database = database;
        this.sites = sites;
    }

    @GET
    @Path("/sites")
    @RolesAllowed({ADMIN, ACCOUNTANT, FIELD_WORKER, CUSTOMER})
    @Operation(summary = "List sites")
    public Uni<Page<Site>> list(@QueryParam("search") @Nullable String search, @BeanParam PageRequest page) {
        Filter filter = Filter.ownedBy(requests.caller()).where("deleted_at is null");
        Search.words(search).forEach(word -> filter.where(Search.MATCHES, word));
        return database.page(Sites.TABLE, filter, page);
    }

    @GET
    @Path("/sites/{id}")
    @RolesAllowed({ADMIN, ACCOUNTANT, FIELD_WORKER, CUSTOMER})
    @Operation(summary = "Read a site")
    public Uni<Site> read(UUID id) {
        return database.getOwn(requests.caller(), Sites.TABLE, id);
    }

    @PATCH
    @Path("/sites/{id}")
    @RolesAllowed({ADMIN, ACCOUNTANT})
    @Operation(summary = "Change a site")
    public Uni<Site> update(UUID id, @Schema(implementation = SiteInput.class) Patch patch) {
        return requests.change(tx -> sites.update(tx, id, patch));
    }

    @DELETE
    @Path("/sites/{id}")
    @RolesAllowed(ADMIN)
    @Operation(summary = "Delete a site that has no invoices, with its subscriptions")
    public Uni<Void> delete(UUID id) {
        return requests.change(tx -> removals.deleteSite(tx, id)).replaceWithVoid();
    }
}
