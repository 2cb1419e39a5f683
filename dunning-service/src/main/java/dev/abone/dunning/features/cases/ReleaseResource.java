package dev.abone.dunning.features.cases;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;

import dev.abone.contracts.auth.Caller;
import dev.abone.contracts.input.Input;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Filter;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.http.Requests;
import dev.abone.values.entity.Identified;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/v1/dunning-releases")
@Tag(name = "Dunning")
@RolesAllowed({ADMIN, ACCOUNTANT})
public class ReleaseResource {
    private static final int BATCH = 500;

    /** With neither field, every case that awaits its release. */
    @Schema(name = "ReleaseInput")
    public record Which(@Nullable UUID customerId, @Nullable UUID invoiceId) implements Input {}

    public record Released(long released) {}

    private final Requests requests;
    private final Database database;
    private final Cases cases;

    ReleaseResource(Requests requests, Database database, Cases cases) {
        this.requests = requests;
        this.database = database;
        this.cases = cases;
    }

    @POST
    @Operation(
            summary = "Let dunning begin on the unpaid months that an import found",
            description = "The policy's days count from today.")
    public Uni<Released> release(Which which) {
        Caller caller = requests.caller();
        return requests.changeThen(
                tx -> batch(tx, which).map(Released::new),
                first -> rest(caller, which, first.released(), first.released()));
    }

    private Uni<Released> rest(Caller caller, Which which, long last, long all) {
        return last < BATCH
                ? Unis.of(new Released(all))
                : database.transaction(caller, tx -> batch(tx, which))
                        .chain(more -> rest(caller, which, more, all + more));
    }

    private Uni<Long> batch(Tx tx, Which which) {
        Filter filter = new Filter()
                .where("awaiting_release and status = 'open'")
                .equal("customer_id", which.customerId())
                .equal("id", which.invoiceId());
        return tx.list(
                        Cases.TABLE,
                        filter.sql() + " order by id limit " + BATCH + " for no key update",
                        filter.values())
                .call(held -> cases.advance(
                        tx,
                        Identified.byId(held),
                        held.stream().map(one -> one.released(tx.today())).toList()))
                .map(held -> (long) held.size());
    }
}
