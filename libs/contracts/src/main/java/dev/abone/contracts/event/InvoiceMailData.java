package dev.abone.contracts.event;

import java.util.UUID;

/** A message with an invoice, which the mail server has taken. */
public record InvoiceMailData(UUID id, UUID customerId, long version, UUID invoiceId, String number)
        implements EventData.OfCustomer {

    public static final EventType<InvoiceMailData> SENT =
            new EventType<>(Topic.INVOICE, "invoice.sent", InvoiceMailData.class);
}
