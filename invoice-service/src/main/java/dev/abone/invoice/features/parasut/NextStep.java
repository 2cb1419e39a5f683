package dev.abone.invoice.features.parasut;

import dev.abone.invoice.model.fiscal.FiscalRequest;
import jakarta.inject.Singleton;

/** Takes a request one step further. Each step first looks for what it would make, and sends through {@link SendOnce}. */
@Singleton
class NextStep implements FilingStep {
    private final SalesInvoiceStep salesInvoice;
    private final DocumentStep document;
    private final DeliveryStep delivery;
    private final PdfStep pdf;
    private final PaymentStep payment;

    NextStep(
            SalesInvoiceStep salesInvoice,
            DocumentStep document,
            DeliveryStep delivery,
            PdfStep pdf,
            PaymentStep payment) {
        this.salesInvoice = salesInvoice;
        this.document = document;
        this.delivery = delivery;
        this.pdf = pdf;
        this.payment = payment;
    }

    @Override
    public FiscalRequest take(Filings.Filing filing, Filings.Facts facts) {
        return switch (filing.request().step()) {
            case SALES_INVOICE -> salesInvoice.take(filing, facts);
            case DOCUMENT -> document.take(filing, facts);
            case DELIVERY -> delivery.take(filing, facts);
            case PDF -> pdf.take(filing, facts);
            case PAYMENT -> payment.take(filing, facts);
        };
    }
}
