package dev.abone.subscription.features.usagecredit;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;
import static dev.abone.contracts.auth.Roles.APP;
import static dev.abone.contracts.auth.Roles.CUSTOMER;

import dev.abone.contracts.auth.Caller;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Filter;
import dev.abone.runtime.http.Requests;
import dev.abone.runtime.input.Patch;
import dev.abone.runtime.paging.Page;
import dev.abone.runtime.paging.PageRequest;
import dev.abone.subscription.model.usagecredit.CreditPack;
import dev.abone.subscription.storage.CreditPackRepository;
import dev.abone.values.entity.Ids;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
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

@Path("/v1/credit-packs")
@Tag(name = "Credits")
@RolesAllowed(ADMIN)
public class CreditPackResource {
    private final Requests requests;
    private final Database database;
    private final CreditPackRepository packs;

    CreditPackResource(Requests requests, Database database, CreditPackRepository packs) {
        this.requests = requests;
        this.database = database;
        this.packs = packs;
    }

    @POST
    @ResponseStatus(201)
    @Operation(summary = "Create a credit pack")
    public Uni<CreditPack> create(CreditPack.Form input) {
        return requests.create(tx -> packs.create(tx, input.toPack(Ids.next(), 1, tx.now()), "credit_pack.created"));
    }

    @GET
    @RolesAllowed({ADMIN, ACCOUNTANT, CUSTOMER, APP})
    @Operation(summary = "List credit packs", description = "A customer sees those of their country.")
    public Uni<Page<CreditPack>> list(
            @QueryParam("country") @Nullable String country,
            @QueryParam("archived") @Nullable Boolean archived,
            @BeanParam PageRequest page) {
        Caller caller = requests.caller();
        caller.requireStaffFor("archived", archived);
        Filter filter = new Filter()
                .equal("archived", Boolean.TRUE.equals(archived))
                .where("country is null or country = ?", country)
                .where(
                        "country is null or country = (select c.country from customer c where c.id = ?)",
                        caller.customerId());
        return database.page(CreditPackRepository.TABLE, filter, page);
    }

    @PATCH
    @Path("/{id}")
    @Operation(summary = "Change or archive a credit pack")
    public Uni<CreditPack> update(UUID id, @Schema(implementation = CreditPack.Form.class) Patch patch) {
        return requests.change(tx -> packs.edit(
                tx,
                id,
                pack -> patch.applyTo(pack, CreditPack.Form.class).toPack(id, pack.version(), pack.createdAt())));
    }
}
