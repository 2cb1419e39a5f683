package dev.abone.payment.features.statement;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;

import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Filter;
import dev.abone.runtime.db.Table;
import dev.abone.runtime.http.Requests;
import dev.abone.runtime.paging.Page;
import dev.abone.runtime.paging.PageRequest;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;

@Path("/v1/bank-mappings")
@Tag(name = "Bank statements")
@RolesAllowed({ADMIN, ACCOUNTANT})
public class BankMappingResource {
    static final Table<BankMapping> TABLE = Table.of("bank_mapping", BankMapping.class);

    private static final int MOST = 50;

    private final Requests requests;
    private final Database database;

    BankMappingResource(Requests requests, Database database) {
        this.requests = requests;
        this.database = database;
    }

    @POST
    @ResponseStatus(201)
    @Operation(
            summary = "Save a bank's headings",
            description =
                    "They are then used for every file that has them all. One with a header replaces an earlier one for that header.")
    public Uni<BankMapping> create(BankMapping.Form input) {
        BankMapping mapping = input.toMapping();
        return requests.create(tx -> tx.list(TABLE, "true").chain(saved -> {
            List<BankMapping> replaced =
                    saved.stream().filter(other -> other.isReplacedBy(mapping)).toList();
            if (saved.size() - replaced.size() >= MOST) {
                throw Problem.conflict("too_many_mappings", "There can be " + MOST + " mappings.");
            }
            return Unis.inTurn(replaced, other -> tx.delete(TABLE, other, "bank_mapping.deleted"))
                    .map(done -> tx.create(TABLE, mapping, "bank_mapping.created"));
        }));
    }

    @GET
    @Operation(summary = "List the saved mappings")
    public Uni<Page<BankMapping>> list(@BeanParam PageRequest page) {
        return database.page(TABLE, new Filter(), page);
    }

    @DELETE
    @Path("/{id}")
    @RolesAllowed(ADMIN)
    @Operation(summary = "Delete a mapping")
    public Uni<Void> delete(UUID id) {
        return requests.change(
                tx -> tx.lock(TABLE, id).chain(mapping -> tx.delete(TABLE, mapping, "bank_mapping.deleted")));
    }
}
