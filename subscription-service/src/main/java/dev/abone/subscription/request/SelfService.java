package dev.abone.subscription.request;

import static dev.abone.common.auth.Roles.ACCOUNTANT;
import static dev.abone.common.auth.Roles.ADMIN;
import static dev.abone.common.auth.Roles.CUSTOMER;

import dev.abone.common.db.Database;
import dev.abone.common.db.Table;
import dev.abone.common.db.Tx;
import dev.abone.common.http.Requests;
import dev.abone.common.input.Patch;
import dev.abone.common.job.Steps;
import dev.abone.common.problem.Problem;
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
public class SelfService {
    private static final Table<SelfServiceRules> TABLE = Table.of("self_service", SelfServiceRules.class);

    private final Requests requests;
    private final Database database;

    SelfService(Requests requests, Database database) {
        this.requests = requests;
        this.database = database;
    }

    /** Refuses a customer an action that they must ask for. */
    public static Uni<Void> allow(Tx tx, Action action) {
        if (tx.caller().isStaff()) {
            return Steps.done();
        }
        return tx.only(TABLE)
                .invoke(rules -> {
                    if (rules.of(action) == SelfServiceRules.Way.REQUEST) {
                        throw Problem.forbidden("A customer must ask for this, with POST /v1/change-requests.")
                                .coded("approval_required");
                    }
                })
                .replaceWithVoid();
    }

    @GET
    @RolesAllowed({ADMIN, ACCOUNTANT, CUSTOMER})
    @Operation(summary = "Which actions customers take directly, and which they must ask for")
    public Uni<SelfServiceRules> read() {
        return database.only(TABLE);
    }

    @PATCH
    @RolesAllowed(ADMIN)
    @Operation(summary = "Change which actions customers take directly")
    public Uni<SelfServiceRules> update(@Schema(implementation = SelfServiceRules.Edit.class) Patch patch) {
        return requests.change(tx -> tx.lockOnly(TABLE)
                .map(rules -> tx.change(
                        TABLE,
                        rules,
                        rules.edited(patch.applyTo(rules, SelfServiceRules.Edit.class)),
                        "settings.updated")));
    }
}
