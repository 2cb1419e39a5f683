package dev.abone.invoice.pdf;

import dev.abone.common.auth.Caller;
import dev.abone.common.db.Database;
import dev.abone.common.peer.Internal;
import dev.abone.common.peer.MailParts;
import dev.abone.invoice.company.CompanyResource;
import dev.abone.invoice.document.Invoices;
import dev.abone.invoice.quote.Quotes;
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
    private final Quotes quotes;
    private final Pdfs pdfs;

    InternalMailResource(Database database, Quotes quotes, Pdfs pdfs) {
        this.database = database;
        this.quotes = quotes;
        this.pdfs = pdfs;
    }

    @GET
    public Uni<MailParts> plain() {
        return database.only(CompanyResource.TABLE)
                .map(company -> new MailParts(company.asParty().name(), null));
    }

    @GET
    @Path("/invoices/{id}")
    public Uni<MailParts> withInvoice(UUID id) {
        return with(database.get(Invoices.TABLE, id)
                .chain(invoice -> BankAccounts.of(database, invoice.buyer().country())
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
