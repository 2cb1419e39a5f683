package dev.abone.subscription.schedule;

import dev.abone.common.db.Database;
import dev.abone.common.event.BillData;
import dev.abone.common.job.Steps;
import dev.abone.common.peer.Internal;
import dev.abone.subscription.credit.CreditPurchase;
import dev.abone.subscription.credit.CreditPurchases;
import dev.abone.subscription.timeline.Timelines;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.UUID;

/** Lets the invoice service issue an invoice that a client names before its event has arrived. */
@Internal
@PermitAll
@Path("/internal/bills")
public class InternalBillResource {
    private final Database database;

    InternalBillResource(Database database) {
        this.database = database;
    }

    @GET
    @Path("/{id}")
    public Uni<BillData> read(UUID id) {
        return database.find(Timelines.BILLS, id)
                .chain(bill -> bill.isPresent()
                        ? Steps.of(bill.get().request())
                        : database.get(CreditPurchases.TABLE, id).map(CreditPurchase::request));
    }
}
