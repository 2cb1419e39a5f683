package dev.abone.invoice.features.parasut;

import static dev.abone.contracts.auth.Roles.ADMIN;

import dev.abone.runtime.db.Database;
import dev.abone.runtime.http.Requests;
import dev.abone.runtime.input.Patch;
import dev.abone.runtime.json.Json;
import dev.abone.runtime.secret.Vault;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.Path;
import java.time.LocalDate;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/v1/settings/parasut")
@Tag(name = "Settings")
@RolesAllowed(ADMIN)
public class ParasutAccountResource {

    private final Requests requests;
    private final Database database;
    private final Vault vault;
    private final ParasutAccountRepository repository;

    ParasutAccountResource(Requests requests, Database database, Vault vault, ParasutAccountRepository repository) {
        this.requests = requests;
        this.database = database;
        this.vault = vault;
        this.repository = repository;
    }

    @GET
    @Operation(summary = "Read the Paraşüt account")
    public Uni<ParasutAccount.View> read() {
        return database.only(ParasutAccountRepository.TABLE).map(ParasutAccount::view);
    }

    @PATCH
    @Operation(summary = "Set up Paraşüt, which then makes the fiscal documents")
    public Uni<ParasutAccount.View> update(@Schema(implementation = ParasutAccount.Form.class) Patch patch) {
        return requests.change(tx -> repository
                .edit(tx, before -> edited(before, patch.applyTo(before, ParasutAccount.Form.class), tx.today()))
                .map(ParasutAccount::view));
    }

    private ParasutAccount edited(ParasutAccount before, ParasutAccount.Form form, LocalDate today) {

        String sealed = form.credentials() == null
                ? before.sealedSecrets()
                : vault.seal(Json.write(form.credentials().toSecrets()), before.id());
        return before.edited(form, sealed, today);
    }
}
