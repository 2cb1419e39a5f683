package dev.abone.invoice.features.payment;

import dev.abone.contracts.auth.Caller;
import dev.abone.contracts.peer.InvoiceBalance;
import dev.abone.invoice.features.invoice.InvoiceLookup;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.peer.Internal;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.UUID;

/** Tells the payment service what invoices owe, just before it takes money for them. */
@Internal
@PermitAll
@Path("/internal/invoice-standings")
public class InternalBalanceResource {
    /** One statement, so that the balance and the payments in it are of the same moment. */
    private static final String BALANCES = """
            select id, customer_id, number, status, currency, balance,
                array(select a.id from allocation a where a.invoice_id = i.id) as payment_ids
            from invoice i where id = any($1)""";

    private final Database database;
    private final InvoiceLookup lookup;

    InternalBalanceResource(Database database, InvoiceLookup lookup) {
        this.database = database;
        this.lookup = lookup;
    }

    @POST
    public Uni<List<InvoiceBalance>> ofMany(List<UUID> ids) {
        return database.query(InvoiceBalance.class, BALANCES, ids);
    }

    @GET
    @Path("/{id}")
    public Uni<InvoiceBalance> ofOne(UUID id) {
        return lookup.get(Caller.SYSTEM, id).chain(() -> ofMany(List.of(id))).map(found -> found.get(0));
    }
}
