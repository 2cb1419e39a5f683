package dev.abone.subscription.customer;

import dev.abone.common.db.Database;
import dev.abone.common.event.CustomerData;
import dev.abone.common.peer.Internal;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.UUID;

@Internal
@PermitAll
@Path("/internal/customers")
public class InternalCustomerResource {
    private final Database database;

    InternalCustomerResource(Database database) {
        this.database = database;
    }

    @GET
    @Path("/{id}")
    public Uni<CustomerData> read(UUID id) {
        return database.get(Customers.TABLE, id).map(Customer::asEvent);
    }
}
