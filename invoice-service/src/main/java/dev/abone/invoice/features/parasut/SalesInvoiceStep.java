package dev.abone.invoice.features.parasut;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.abone.invoice.model.fiscal.FiscalRequest;
import dev.abone.invoice.rules.fiscal.FiscalParty;
import dev.abone.invoice.rules.parasut.FilingStopRules;
import dev.abone.invoice.rules.parasut.NetPrices;
import dev.abone.invoice.rules.parasut.ParasutPayloads;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Optional;

/** Makes the bookkeeping record from which Paraşüt issues the document. */
@Singleton
class SalesInvoiceStep implements FilingStep {
    private final ParasutApi api;
    private final SendOnce sendOnce;
    private final Contacts contacts;

    SalesInvoiceStep(ParasutApi api, SendOnce sendOnce, Contacts contacts) {
        this.api = api;
        this.sendOnce = sendOnce;
        this.contacts = contacts;
    }

    @Override
    public FiscalRequest take(Filings.Filing filing, Filings.Facts facts) {
        return FilingStopRules.stop(filing.request(), facts.invoice(), facts.settings())
                .orElseGet(() -> {
                    String id = existing(facts).orElseGet(() -> create(filing, facts));
                    return filing.request().at(FiscalRequest.Step.DOCUMENT).withSalesInvoiceId(id);
                });
    }

    private Optional<String> existing(Filings.Facts facts) {
        String ours = facts.invoice().id().toString();
        return api.findId(
                facts.account(),
                "/sales_invoices",
                ParasutPayloads.numberOf(facts.invoice()),
                found -> found.path("description").asText("").contains(ours));
    }

    private String create(Filings.Filing filing, Filings.Facts facts) {
        FiscalParty buyer = facts.buyer();
        NetPrices prices = NetPrices.of(facts.invoice());
        prices.requireAllowed(facts.account().roundDown());
        ObjectNode sale = ParasutPayloads.salesInvoice(facts.invoice(), prices.lines(), buyer, facts.today());
        return sendOnce.post(
                filing,
                facts,
                "/sales_invoices",
                () -> ParasutPayloads.linked(
                        sale, contacts.idFor(facts.account(), facts.customer().id(), buyer), product(facts.account())));
    }

    private String product(ParasutAccount account) {
        String code = account.productCode();
        return api.findId(
                        account,
                        "/products",
                        Map.of("code", code),
                        found -> found.path("code").asText("").equals(code))
                .orElseGet(() -> api.create(account, "/products", ParasutPayloads.product(code), () -> {}));
    }
}
