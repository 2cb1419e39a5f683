package dev.abone.contracts.event;

import java.util.UUID;

/** What dunning asks to be done with the invoice {@code id}. */
public record InvoiceStep(UUID id, UUID customerId, long version, String reason) implements EventData.OfCustomer {

    public static final EventType<InvoiceStep> COLLECTIONS =
            new EventType<>(Topic.TO_INVOICE, "dunning.collections_requested", InvoiceStep.class);
    public static final EventType<InvoiceStep> WAIVE =
            new EventType<>(Topic.TO_INVOICE, "dunning.waiver_requested", InvoiceStep.class);
}
