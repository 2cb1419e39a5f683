package dev.abone.invoice.rules.books;

import static java.util.Objects.requireNonNull;

import dev.abone.contracts.event.CustomerData;
import dev.abone.invoice.model.company.Company;
import dev.abone.invoice.model.currency.ExchangeRate;
import dev.abone.invoice.model.invoice.Invoice;
import dev.abone.invoice.model.invoice.Party;
import dev.abone.invoice.model.pricing.Charge;
import dev.abone.invoice.model.pricing.Discount;
import dev.abone.invoice.model.pricing.Totals;
import dev.abone.invoice.model.tax.TaxBook;
import dev.abone.invoice.model.tax.TaxPolicy;
import dev.abone.invoice.rules.pricing.TotalsCalculator;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** What an invoice takes from the day on which it is made: both parties, the taxes and the rates. */
public record IssueContext(
        Company company,
        Map<UUID, CustomerData> buyers,
        TaxBook taxes,
        Map<Currency, ExchangeRate> rates,
        LocalDate today) {

    public Party buyer(UUID customerId) {
        return Party.of(requireNonNull(buyers.get(customerId)));
    }

    public TaxPolicy taxPolicy(UUID customerId) {
        CustomerData buyer = requireNonNull(buyers.get(customerId));
        return taxes.policyFor(customerId, buyer.country(), buyer.state(), today);
    }

    /** The draft with its parties and figures. */
    public Invoice price(Invoice draft, List<Charge> charges, Optional<Discount> discount) {
        return price(draft, TotalsCalculator.of(draft.currency(), charges, discount, taxPolicy(draft.customerId())));
    }

    Invoice price(Invoice draft, Totals totals) {
        return draft.priced(totals)
                .with()
                .seller(company.asParty())
                .buyer(buyer(draft.customerId()))
                .taxExemption(taxPolicy(draft.customerId()).exemption())
                .build();
    }

    public IssueContext on(LocalDate day) {
        return new IssueContext(company, buyers, taxes, rates, day);
    }
}
