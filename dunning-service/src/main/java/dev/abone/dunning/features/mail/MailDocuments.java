package dev.abone.dunning.features.mail;

import dev.abone.contracts.client.InvoiceClient;
import dev.abone.contracts.peer.MailParts;
import io.smallrye.mutiny.Uni;
import java.util.UUID;

/** The document that a queued message names, and whose PDF is fetched only when the message is sent. */
final class MailDocuments {
    private static final String INVOICE = "/invoices/";
    private static final String QUOTE = "/quotes/";

    private MailDocuments() {}

    static String invoice(UUID id) {
        return INVOICE + id;
    }

    static String quote(UUID id) {
        return QUOTE + id;
    }

    static Uni<MailParts> fetch(InvoiceClient invoiceService, String document) {
        UUID id = UUID.fromString(document.substring(document.lastIndexOf('/') + 1));
        return document.startsWith(QUOTE)
                ? invoiceService.mailPartsWithQuote(id)
                : invoiceService.mailPartsWithInvoice(id);
    }
}
