package dev.abone.invoice.company;

import static dev.abone.common.auth.Roles.ADMIN;

import dev.abone.common.db.Database;
import dev.abone.common.db.Table;
import dev.abone.common.db.Tx;
import dev.abone.common.http.Requests;
import dev.abone.common.input.Patch;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.Path;
import java.util.function.UnaryOperator;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/v1/settings/company")
@Tag(name = "Settings")
@RolesAllowed(ADMIN)
public class CompanyResource {
    public static final Table<Company> TABLE = Table.of("company", Company.class);

    private final Requests requests;
    private final Database database;

    CompanyResource(Requests requests, Database database) {
        this.requests = requests;
        this.database = database;
    }

    public static Uni<Company> change(Tx tx, UnaryOperator<Company> edit) {
        return tx.lockOnly(TABLE).map(company -> tx.change(TABLE, company, edit.apply(company), "settings.updated"));
    }

    @GET
    @Operation(summary = "Read the business's own details")
    public Uni<Company> read() {
        return database.only(TABLE);
    }

    @PATCH
    @Operation(
            summary = "Change the business's own details",
            description = "Documents that are issued keep the details they had.")
    public Uni<Company> update(@Schema(implementation = Company.Form.class) Patch patch) {
        return requests.change(tx -> change(tx, company -> company.edited(patch.applyTo(company, Company.Form.class))));
    }
}
