package dev.abone.invoice.rules.parasut;

import dev.abone.contracts.event.InvoiceStatus;
import dev.abone.invoice.model.fiscal.FiscalRequest;
import dev.abone.invoice.model.fiscal.FiscalSettings;
import dev.abone.invoice.model.invoice.Invoice;
import java.util.Optional;

/** An invoice can change while its request waits, so that no document should be made of it. */
public final class FilingStopRules {
    private FilingStopRules() {}

    /** The request, stopped, if its document is not to be made now. */
    public static Optional<FiscalRequest> stop(FiscalRequest request, Invoice invoice, FiscalSettings settings) {
        if (invoice.fiscalDocument() != null
                || invoice.status() == InvoiceStatus.CANCELLED
                || invoice.status() == InvoiceStatus.REFUNDED) {
            return Optional.of(
                    request.stopped(FiscalRequest.Status.CANCELLED, "The invoice needs no document any more."));
        }
        if (invoice.amountCredited().isPositive()) {
            throw ParasutFailure.refused("The invoice has a credit note, so its document must be made by hand.");
        }
        boolean reopened = !request.byStaff()
                && settings.issueOn() == FiscalSettings.Occasion.PAYMENT
                && invoice.status().isOpen();
        return reopened ? Optional.of(request.stopped(FiscalRequest.Status.AWAITING_PAYMENT, null)) : Optional.empty();
    }
}
