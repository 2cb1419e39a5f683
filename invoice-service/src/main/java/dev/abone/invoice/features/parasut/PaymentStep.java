package dev.abone.invoice.features.parasut;

import static java.util.Objects.requireNonNullElse;

import dev.abone.invoice.model.fiscal.FiscalRequest;
import dev.abone.invoice.model.invoice.Invoice;
import dev.abone.invoice.rules.parasut.ParasutFailure;
import dev.abone.invoice.rules.parasut.ParasutPayloads;
import dev.abone.invoice.rules.parasut.ParasutSale;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Map;

/** Records what was paid, and reads back that Paraşüt took it as meant. */
@Singleton
class PaymentStep implements FilingStep {
    private final ParasutApi api;
    private final SendOnce sendOnce;

    PaymentStep(ParasutApi api, SendOnce sendOnce) {
        this.api = api;
        this.sendOnce = sendOnce;
    }

    @Override
    public FiscalRequest take(Filings.Filing filing, Filings.Facts facts) {
        Invoice invoice = facts.invoice();
        if (invoice.status().isOpen()) {
            return filing.request().stopped(FiscalRequest.Status.AWAITING_PAYMENT, null);
        }
        ParasutSale sale = api.sale(facts.account(), filing.request());
        // A document that was rounded down cannot take the invoice's last kuruş.
        BigDecimal paid = invoice.amountPaid().amount().min(sale.total());
        boolean mayBeThere = filing.request().sentAt() != null && sale.paid().signum() != 0;
        if (mayBeThere) {
            sale.requirePaid(paid);
        } else if (paid.compareTo(sale.paid()) > 0) {
            record(filing, facts, paid.subtract(sale.paid()));
            api.sale(facts.account(), filing.request()).requirePaid(paid);
        }
        return filing.request().at(FiscalRequest.Step.PAYMENT).stopped(FiscalRequest.Status.DONE, null);
    }

    private void record(Filings.Filing filing, Filings.Facts facts, BigDecimal amount) {
        LocalDate date = requireNonNullElse(facts.invoice().paidOn(), facts.today());
        sendOnce.post(
                filing,
                facts,
                "/sales_invoices/" + filing.request().salesInvoiceId() + "/payments",
                () -> ParasutPayloads.payment(facts.invoice(), amount, accountFor(facts), date));
    }

    /** Paraşüt does not say which currency an amount is in where the invoice's and the account's differ, so they must not. */
    private long accountFor(Filings.Facts facts) {
        long id = facts.account().accountFor(facts.invoice().currency(), facts.funds());
        String wanted = ParasutPayloads.currencyOf(facts.invoice());
        String found = api.get(facts.account(), "/accounts/" + id, Map.of())
                .orThrow()
                .at("/data/attributes/currency")
                .asText("");
        if (!found.equals(wanted)) {
            String setting =
                    wanted.equals("TRL") ? "an account in lira" : wanted.toLowerCase(Locale.ROOT) + "_account_id";
            throw ParasutFailure.refused("Paraşüt's account " + id + " is in " + found + ", and the payment in "
                    + wanted + ". Set " + setting + ", then retry.");
        }
        return id;
    }
}
