package dev.abone.invoice.features.parasut;

import static java.util.Objects.requireNonNull;

import dev.abone.contracts.event.FiscalDocument;
import dev.abone.invoice.model.fiscal.FiscalRequest;
import dev.abone.invoice.rules.parasut.ParasutFailure;
import jakarta.inject.Singleton;
import java.util.Base64;
import java.util.Map;

/** Keeps the document's PDF, since Paraşüt's link to it lasts an hour. */
@Singleton
class PdfStep implements FilingStep {
    private final ParasutApi api;
    private final ParasutHttp http;

    PdfStep(ParasutApi api, ParasutHttp http) {
        this.api = api;
        this.http = http;
    }

    @Override
    public FiscalRequest take(Filings.Filing filing, Filings.Facts facts) {
        byte[] file = http.download(
                link(facts.account(), requireNonNull(facts.invoice().fiscalDocument())));
        filing.save(
                filing.request().at(FiscalRequest.Step.PAYMENT),
                (tx, invoice) -> tx.execute(
                        "insert into fiscal_pdf values ($1, decode($2, 'base64')) on conflict do nothing",
                        invoice.id(),
                        Base64.getEncoder().encodeToString(file)));
        return filing.request();
    }

    private String link(ParasutAccount account, FiscalDocument document) {
        String path = (document.type() == FiscalDocument.Type.E_FATURA ? "/e_invoices/" : "/e_archives/")
                + document.providerId() + "/pdf";
        String url = api.get(account, path, Map.of())
                .orThrow()
                .at("/data/attributes/url")
                .asText("");
        if (url.isEmpty()) {
            throw ParasutFailure.later("The PDF is not ready.");
        }
        return url;
    }
}
