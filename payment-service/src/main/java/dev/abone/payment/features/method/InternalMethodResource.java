package dev.abone.payment.features.method;

import dev.abone.contracts.event.PaymentMethodData;
import dev.abone.payment.model.method.PaymentMethod;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.peer.Internal;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.UUID;

@Internal
@PermitAll
@Path("/internal/payment-methods")
public class InternalMethodResource {
    private final Database database;

    InternalMethodResource(Database database) {
        this.database = database;
    }

    @GET
    @Path("/{id}")
    public Uni<PaymentMethodData> read(UUID id) {
        return database.get(PaymentMethods.TABLE, id).map(PaymentMethod::asEvent);
    }
}
