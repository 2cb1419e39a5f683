package dev.abone.invoice.features.pdf;

import dev.abone.contracts.auth.Caller;
import dev.abone.contracts.peer.MailParts;
import dev.abone.invoice.features.quote.QuoteActions;
import dev.abone.invoice.storage.BusinessSettings;
import dev.abone.invoice.storage.Invoices;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.peer.Internal;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.Base64;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestResponse;

@Internal
@PermitAll
@Path("/internal/mail-parts")
public class InternalMailResource {
    private final Database database;
    private final QuoteActions quotes;
    private final Pdfs pdfs;

    InternalMailResource(Database database, QuoteActions quotes, Pdfs pdfs) {
        this.database = database;
        this.quotes = quotes;
        this.pdfs = pdfs;
    }

    @GET
    public Uni<MailParts> plain() {
        return database.only(BusinessSettings.COMPANY)
                .map(company -> new MailParts(company.asParty().name(), null));
    }

    @GET
    @Path("/invoices/{id}")
    public Uni<MailParts> withInvoice(UUID id) {
        return with(database.get(Invoices.TABLE, id)
                .chain(invoice -> BankAccountCopy.of(database, invoice.buyer().country())
                        .chain(accounts ->
                                pdfs.answer("", invoice.customerId(), null, sheets -> sheets.of(invoice, accounts)))));
    }

    @GET
    @Path("/quotes/{id}")
    public Uni<MailParts> withQuote(UUID id) {
        return with(quotes.read(Caller.SYSTEM, id)
                .chain(quote -> pdfs.answer("", quote.customerId(), null, sheets -> sheets.of(quote))));
    }

    private Uni<MailParts> with(Uni<RestResponse<byte[]>> document) {
        return document.chain(pdf -> plain().map(parts ->
                new MailParts(parts.company(), Base64.getEncoder().encodeToString(pdf.getEntity()))));
    }
}
