package dev.abone.subscription.features.schedule;

import dev.abone.contracts.peer.BillOrder;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.peer.Internal;
import dev.abone.subscription.model.billing.Bill;
import dev.abone.subscription.storage.SentBills;
import dev.abone.subscription.storage.Timelines;
import dev.abone.subscription.storage.UsageCreditPurchases;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;

@Internal
@PermitAll
@Path("/internal/bills")
public class InternalBillResource {
    private static final String OFFERS = """
            select b.id from bill b join subscription s on s.id = b.subscription_id
            where b.id = any($1) and (s.status = 'incomplete' or (s.restart ->> 'invoice_id')::uuid = b.id)""";

    private final Database database;

    InternalBillResource(Database database) {
        this.database = database;
    }

    /** Lets the invoice service issue an invoice that a client names before its event has arrived. Empty where there is no such bill. */
    @GET
    @Path("/{id}/orders")
    public Uni<List<BillOrder>> ordersUpTo(UUID id) {
        return database.today()
                .chain(today -> database.find(Timelines.BILLS, id)
                        .chain(bill -> bill.isPresent() ? upTo(bill.get(), today) : ofCreditPack(id, today)));
    }

    /** Those of the bills whose payment would begin a service, and so are no debt. */
    @POST
    @Path("/offers")
    public Uni<Set<UUID>> offersAmong(List<UUID> ids) {
        return database.ids(OFFERS, ids);
    }

    private Uni<List<BillOrder>> upTo(Bill bill, LocalDate today) {
        return SentBills.of(database, List.of(bill.subscriptionId()), today)
                .map(sent -> Stream.concat(
                                sent.stream()
                                        .takeWhile(order ->
                                                !order.bill().invoiceId().equals(bill.id())),
                                bill.orders(today).stream())
                        .toList());
    }

    private Uni<List<BillOrder>> ofCreditPack(UUID id, LocalDate today) {
        return database.find(UsageCreditPurchases.TABLE, id)
                .map(found -> found.stream()
                        .map(purchase -> new BillOrder(BillOrder.Kind.INVOICE, purchase.request(), today, null))
                        .toList());
    }
}
