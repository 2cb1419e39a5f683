package dev.abone.subscription.features.removal;

import dev.abone.contracts.auth.Caller;
import dev.abone.contracts.event.CustomerData;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.peer.Internal;
import dev.abone.subscription.model.customer.Customer;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.UUID;

@Internal
@PermitAll
@Path("/internal/customers/{id}/erase")
public class InternalErasureResource {
    private final Database database;
    private final Removals removals;

    InternalErasureResource(Database database, Removals removals) {
        this.database = database;
        this.removals = removals;
    }

    @POST
    public Uni<CustomerData> erase(UUID id, Caller admin) {
        return removals.ties(id)
                .chain(ties -> database.transaction(admin, tx -> removals.erase(tx, id, ties)))
                .map(Customer::asEvent);
    }
}
