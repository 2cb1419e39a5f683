package dev.abone.dunning.features.reconciliation;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;

import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/v1/system/reconciliation")
@Tag(name = "System")
public class ReconciliationResource {
    private final Reconciler reconciler;

    ReconciliationResource(Reconciler reconciler) {
        this.reconciler = reconciler;
    }

    @GET
    @RolesAllowed({ADMIN, ACCOUNTANT})
    @Operation(
            summary = "Compare the services' records with each other and with the rules, now",
            description = "It reads all of them, and so takes a while in a large business.")
    public Uni<Reconciliation> run() {
        return reconciler.run();
    }
}
