package dev.abone.invoice.features.invoice;

import dev.abone.invoice.model.invoice.Invoice;
import dev.abone.invoice.storage.Invoices;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.http.Requests;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Function;

/** How a route changes one invoice: it is found first, as its owner may have to be asked, and then locked. */
@Singleton
public class InvoiceActions {
    private final Requests requests;
    private final InvoiceLookup lookup;
    private final Invoices invoices;

    InvoiceActions(Requests requests, InvoiceLookup lookup, Invoices invoices) {
        this.requests = requests;
        this.lookup = lookup;
        this.invoices = invoices;
    }

    public <T> Uni<T> change(UUID id, BiFunction<Tx, Invoice, Uni<T>> action) {
        return lookup.get(requests.caller(), id).chain(known -> requests.change(locked(known, action)));
    }

    public <T> Uni<T> create(UUID id, BiFunction<Tx, Invoice, Uni<T>> action) {
        return lookup.get(requests.caller(), id).chain(known -> requests.create(locked(known, action)));
    }

    private <T> Function<Tx, Uni<T>> locked(Invoice known, BiFunction<Tx, Invoice, Uni<T>> action) {
        return tx -> invoices.lock(tx, known).chain(invoice -> action.apply(tx, invoice));
    }
}
