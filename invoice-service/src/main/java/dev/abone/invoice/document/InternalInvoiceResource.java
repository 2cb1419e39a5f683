package dev.abone.invoice.document;

import dev.abone.common.auth.Caller;
import dev.abone.common.event.InvoiceData;
import dev.abone.common.peer.Internal;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.UUID;

@Internal
@PermitAll
@Path("/internal/invoices")
public class InternalInvoiceResource {
    private final InvoiceLookup lookup;

    InternalInvoiceResource(InvoiceLookup lookup) {
        this.lookup = lookup;
    }

    @GET
    @Path("/{id}")
    public Uni<InvoiceData> read(UUID id) {
        return lookup.get(Caller.SYSTEM, id).map(Invoice::asEvent);
    }
}
