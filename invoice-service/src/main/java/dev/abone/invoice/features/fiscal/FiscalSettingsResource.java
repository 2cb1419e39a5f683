package dev.abone.invoice.features.fiscal;

import static dev.abone.contracts.auth.Roles.ADMIN;

import dev.abone.invoice.model.fiscal.FiscalSettings;
import dev.abone.invoice.storage.BusinessSettings;
import dev.abone.invoice.storage.FiscalSettingsRepository;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.http.Requests;
import dev.abone.runtime.input.Patch;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/v1/settings/fiscal")
@Tag(name = "Settings")
@RolesAllowed(ADMIN)
public class FiscalSettingsResource {

    private final Requests requests;
    private final Database database;
    private final FiscalSettingsRepository repository;

    FiscalSettingsResource(Requests requests, Database database, FiscalSettingsRepository repository) {
        this.requests = requests;
        this.database = database;
        this.repository = repository;
    }

    @GET
    @Operation(summary = "Read how fiscal documents are made and watched")
    public Uni<FiscalSettings> read() {
        return database.only(BusinessSettings.FISCAL);
    }

    @PATCH
    @Operation(summary = "Change how fiscal documents are made and watched")
    public Uni<FiscalSettings> update(@Schema(implementation = FiscalSettings.Form.class) Patch patch) {
        return requests.change(tx ->
                repository.edit(tx, before -> before.edited(patch.applyTo(before, FiscalSettings.Form.class))));
    }
}
