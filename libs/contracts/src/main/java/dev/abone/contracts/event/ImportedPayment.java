package dev.abone.contracts.event;

import dev.abone.values.code.CollectionMethod;
import java.util.UUID;

/** The spreadsheet has come to mark the month of the invoice {@code id} as paid, so what that still owes is to be recorded. */
public record ImportedPayment(UUID id, UUID customerId, long version, CollectionMethod method)
        implements EventData.OfCustomer {
    public static final EventType<ImportedPayment> FOUND =
            new EventType<>(Topic.TO_PAYMENT, "import.payment_found", ImportedPayment.class);
}
