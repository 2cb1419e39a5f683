package dev.abone.dunning.policy;

import static dev.abone.common.auth.Roles.ACCOUNTANT;
import static dev.abone.common.auth.Roles.ADMIN;

import dev.abone.common.db.Database;
import dev.abone.common.db.Filter;
import dev.abone.common.paging.Page;
import dev.abone.common.paging.PageRequest;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/v1/dunning-policies")
@Tag(name = "Dunning")
public class PolicyResource {
    private final Database database;

    PolicyResource(Database database) {
        this.database = database;
    }

    @GET
    @RolesAllowed({ADMIN, ACCOUNTANT})
    @Operation(summary = "List dunning policies")
    public Uni<Page<Policy>> list(@BeanParam PageRequest page) {
        return database.page(Policies.TABLE, new Filter(), page);
    }
}
