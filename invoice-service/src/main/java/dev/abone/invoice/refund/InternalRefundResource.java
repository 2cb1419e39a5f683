package dev.abone.invoice.refund;

import dev.abone.common.db.Database;
import dev.abone.common.event.RefundData;
import dev.abone.common.peer.Internal;
import dev.abone.common.peer.RefundOrder;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;

@Internal
@PermitAll
@Path("/internal/refund-reservations")
public class InternalRefundResource {
    private final Database database;
    private final Refunds refunds;

    InternalRefundResource(Database database, Refunds refunds) {
        this.database = database;
        this.refunds = refunds;
    }

    @POST
    public Uni<RefundData> reserve(RefundOrder order) {
        return database.transaction(order.caller(), tx -> refunds.reserve(tx, order));
    }
}
