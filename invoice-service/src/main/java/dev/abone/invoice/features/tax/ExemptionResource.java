package dev.abone.invoice.features.tax;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;

import dev.abone.invoice.model.tax.Exemption;
import dev.abone.invoice.storage.ExemptionRepository;
import dev.abone.invoice.storage.LocalCustomerCopy;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.http.Requests;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/v1/customers/{id}/tax-exemption")
@Tag(name = "Tax")
@RolesAllowed({ADMIN, ACCOUNTANT})
public class ExemptionResource {
    private final Requests requests;
    private final Database database;
    private final LocalCustomerCopy customers;
    private final ExemptionRepository exemptions;

    ExemptionResource(
            Requests requests, Database database, LocalCustomerCopy customers, ExemptionRepository exemptions) {
        this.requests = requests;
        this.database = database;
        this.customers = customers;
        this.exemptions = exemptions;
    }

    @GET
    @Operation(summary = "Read a customer's tax exemption")
    public Uni<Exemption> read(UUID id) {
        return exemptions.get(database, id);
    }

    @POST
    @Operation(summary = "Set a customer's tax exemption", description = "It replaces the one they had.")
    public Uni<Exemption> set(UUID id, Exemption.Form input) {
        return customers
                .get(requests.caller(), id)
                .chain(() -> requests.change(tx -> customers
                        .lock(tx, List.of(id))
                        .chain(() -> exemptions.put(
                                tx, input.toExemption(id, 1, tx.caller().name(), tx.now())))));
    }
}
