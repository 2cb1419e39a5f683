package dev.abone.invoice.features.parasut;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.abone.contracts.event.FiscalDocument;
import dev.abone.invoice.features.fiscal.FiscalDocuments;
import dev.abone.invoice.model.fiscal.FiscalRequest;
import dev.abone.invoice.model.invoice.Invoice;
import dev.abone.invoice.rules.parasut.FilingStopRules;
import dev.abone.invoice.rules.parasut.ParasutFailure;
import dev.abone.invoice.rules.parasut.ParasutPayloads;
import dev.abone.invoice.rules.parasut.ParasutSale;
import dev.abone.values.input.TaxNumbers;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Has the e-Fatura or e-Arşiv issued, follows Paraşüt's job, and records the document on the invoice. */
@Singleton
class DocumentStep implements FilingStep {
    private final ParasutApi api;
    private final SendOnce sendOnce;

    DocumentStep(ParasutApi api, SendOnce sendOnce) {
        this.api = api;
        this.sendOnce = sendOnce;
    }

    @Override
    public FiscalRequest take(Filings.Filing filing, Filings.Facts facts) {
        FiscalRequest request = filing.request();
        // Empty where none was started, its id was lost, or Paraşüt has forgotten it.
        Optional<JsonNode> job = Optional.ofNullable(request.jobId())
                .flatMap(id -> api.read(facts.account(), "/trackable_jobs/" + id))
                .map(found -> found.path("attributes"));
        String jobStatus = job.map(found -> found.path("status").asText()).orElse("");
        if (jobStatus.equals("pending") || jobStatus.equals("running")) {
            throw ParasutFailure.later("Paraşüt is making the document.");
        }
        ParasutSale sale = api.sale(facts.account(), request);
        if (sale.document().isPresent()) {
            return record(filing, facts.invoice(), sale);
        }
        if (jobStatus.equals("error")) {
            return failed(request, job.orElseThrow());
        }
        if (job.isPresent()) {
            throw ParasutFailure.later("Paraşüt's job has ended, and its document does not show yet.");
        }
        return FilingStopRules.stop(request, facts.invoice(), facts.settings())
                .orElseGet(() -> issue(filing, facts, sale));
    }

    private static FiscalRequest record(Filings.Filing filing, Invoice invoice, ParasutSale sale) {
        FiscalDocument made = sale.asFiscalDocument();
        FiscalRequest.Step next =
                made.type() == FiscalDocument.Type.E_FATURA ? FiscalRequest.Step.DELIVERY : FiscalRequest.Step.PDF;
        filing.save(
                filing.request()
                        .at(next)
                        .differingBy(
                                invoice.total().amount().subtract(sale.total()),
                                invoice.tax().amount().subtract(sale.vat())),
                (tx, current) -> FiscalDocuments.record(tx, current, made));
        return filing.request();
    }

    private static FiscalRequest failed(FiscalRequest request, JsonNode job) {
        String errors = job.path("errors").valueStream().map(JsonNode::asText).collect(joining("; "));
        return request.at(FiscalRequest.Step.DOCUMENT)
                .stopped(FiscalRequest.Status.FAILED, "Paraşüt could not make the document: " + errors);
    }

    private FiscalRequest issue(Filings.Filing filing, Filings.Facts facts, ParasutSale sale) {
        Invoice invoice = facts.invoice();
        sale.requireTotalsOf(invoice, facts.account().roundDown());
        String saleId = requireNonNull(filing.request().salesInvoiceId());
        Optional<String> inbox = inbox(facts, sale.issueDate());
        JsonNode body = inbox.map(address -> ParasutPayloads.eInvoice(saleId, address, invoice, facts.settings()))
                .orElseGet(() -> ParasutPayloads.eArchive(
                        saleId, invoice, facts.settings(), facts.account().internetSaleUrl(), facts.funds()));
        String jobId = sendOnce.post(filing, facts, inbox.isPresent() ? "/e_invoices" : "/e_archives", () -> body);
        return filing.request().withJobId(jobId).withWaits(0);
    }

    /** The buyer's e-Fatura address, if they had one on that day. */
    private Optional<String> inbox(Filings.Facts facts, LocalDate issued) {
        String number = facts.buyer().taxNumber();
        Predicate<JsonNode> inTime = inbox -> inbox.path("address_registered_at")
                        .asText("")
                        .compareTo(issued.plusDays(1).toString())
                < 0;
        return TaxNumbers.isPlaceholder(number)
                ? Optional.empty()
                : api.find(facts.account(), "/e_invoice_inboxes", Map.of("vkn", number), inTime)
                        .map(found -> found.at("/attributes/e_invoice_address").asText());
    }
}
