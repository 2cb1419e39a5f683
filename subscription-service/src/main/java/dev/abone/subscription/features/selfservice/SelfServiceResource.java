package dev.abone.subscription.features.selfservice;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;
import static dev.abone.contracts.auth.Roles.CUSTOMER;

import dev.abone.runtime.db.Database;
import dev.abone.runtime.http.Requests;
import dev.abone.runtime.input.Patch;
import dev.abone.subscription.model.selfservice.SelfServiceRules;
import dev.abone.subscription.storage.SelfServiceSettings;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/v1/settings/self-service")
@Tag(name = "Change requests")
public class SelfServiceResource {
    private final Requests requests;
    private final Database database;
    private final SelfServiceSettings settings;

    SelfServiceResource(Requests requests, Database database, SelfServiceSettings settings) {
        this.requests = requests;
        this.database = database;
        this.settings = settings;
    }

    @GET
    @RolesAllowed({ADMIN, ACCOUNTANT, CUSTOMER})
    @Operation(
            operationId = "SelfService_read",
            summary = "Which actions customers take directly, and which they must ask for")
    public Uni<SelfServiceRules> read() {
        return database.only(SelfServiceSettings.TABLE);
    }

    @PATCH
    @RolesAllowed(ADMIN)
    @Operation(operationId = "SelfService_update", summary = "Change which actions customers take directly")
    public Uni<SelfServiceRules> update(@Schema(implementation = SelfServiceRules.Edit.class) Patch patch) {
        return requests.change(tx ->
                settings.edit(tx, rules -> rules.edited(patch.applyTo(rules, SelfServiceRules.Edit.class))));
    }
}
