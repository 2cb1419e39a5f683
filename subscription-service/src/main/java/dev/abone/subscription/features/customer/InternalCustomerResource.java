package dev.abone.subscription.features.customer;

import dev.abone.contracts.event.CustomerData;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.peer.Internal;
import dev.abone.subscription.model.customer.Customer;
import dev.abone.subscription.storage.Customers;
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
