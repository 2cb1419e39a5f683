package dev.abone.invoice.features.company;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;

import dev.abone.invoice.model.company.Company;
import dev.abone.invoice.storage.BusinessSettings;
import dev.abone.invoice.storage.CompanyRepository;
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

@Path("/v1/settings/company")
@Tag(name = "Settings")
@RolesAllowed(ADMIN)
public class CompanyResource {

    private final Requests requests;
    private final Database database;
    private final CompanyRepository repository;

    CompanyResource(Requests requests, Database database, CompanyRepository repository) {
        this.requests = requests;
        this.database = database;
        this.repository = repository;
    }

    @GET
    @RolesAllowed({ADMIN, ACCOUNTANT})
    @Operation(summary = "Read the business's own details")
    public Uni<Company> read() {
        return database.only(BusinessSettings.COMPANY);
    }

    @PATCH
    @Operation(
            summary = "Change the business's own details",
            description = "Documents that are issued keep the details they had.")
    public Uni<Company> update(@Schema(implementation = Company.Form.class) Patch patch) {
        return requests.change(tx ->
                repository.edit(tx, company -> company.edited(patch.applyTo(company, Company.Form.class))));
    }
}
