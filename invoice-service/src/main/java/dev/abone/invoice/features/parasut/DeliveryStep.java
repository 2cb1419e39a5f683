package dev.abone.invoice.features.parasut;

import dev.abone.invoice.model.fiscal.FiscalRequest;
import dev.abone.invoice.rules.parasut.Delivery;
import dev.abone.invoice.rules.parasut.ParasutFailure;
import dev.abone.runtime.async.Unis;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Waits until an e-Fatura has reached its buyer, as a finished job does not show that. */
@Singleton
class DeliveryStep implements FilingStep {
    private final ParasutApi api;

    DeliveryStep(ParasutApi api) {
        this.api = api;
    }

    @Override
    public FiscalRequest take(Filings.Filing filing, Filings.Facts facts) {
        Delivery delivery = api.sale(facts.account(), filing.request()).delivery();
        Optional<String> trouble = delivery.trouble();
        if (trouble.isPresent()) {
            throw ParasutFailure.refused(trouble.get());
        }
        if (!delivery.hasArrived()) {
            throw ParasutFailure.later("The e-Fatura is on its way to the buyer.");
        }
        filing.save(
                filing.request().at(FiscalRequest.Step.PDF),
                (tx, invoice) -> delivery.awaitsAnswer() ? RejectionWatch.begin(tx, invoice.id()) : Unis.done());
        return filing.request();
    }
}
