package dev.abone.invoice.features.refund;

import dev.abone.contracts.event.PaymentData;
import dev.abone.contracts.event.RefundData;
import dev.abone.contracts.peer.RefundOrder;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.peer.Internal;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;

@Internal
@PermitAll
@Path("/internal")
public class InternalRefundResource {
    private final Database database;
    private final Refunds refunds;
    private final Reversals reversals;

    InternalRefundResource(Database database, Refunds refunds, Reversals reversals) {
        this.reversals = reversals;
        this.database = database;
        this.refunds = refunds;
    }

    @POST
    @Path("/refund-reservations")
    public Uni<RefundData> reserve(RefundOrder order) {
        return database.transaction(order.caller(), tx -> refunds.reserve(tx, order));
    }

    @POST
    @Path("/refunds-made")
    public Uni<RefundData> note(RefundOrder order) {
        return database.transaction(order.caller(), tx -> refunds.note(tx, order));
    }

    @POST
    @Path("/reversals")
    public Uni<PaymentData> reverse(RefundOrder order) {
        return database.transaction(order.caller(), tx -> reversals.reverse(tx, order))
                .replaceWith(order.payment());
    }
}
