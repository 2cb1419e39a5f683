package dev.abone.subscription.features.schedule;

import dev.abone.contracts.client.InvoiceClient;
import dev.abone.contracts.peer.InvoiceBalance;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.fault.TransientFaults;
import dev.abone.subscription.rules.forecast.ScheduledPeriod;
import dev.abone.values.entity.Identified;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** Asks the invoice service what is left to pay of periods. While that is down, those with an open invoice get no balance. */
@Singleton
class PeriodBalances {
    private static final Duration PATIENCE = Duration.ofSeconds(2);

    private final InvoiceClient invoiceService;

    PeriodBalances(InvoiceClient invoiceService) {
        this.invoiceService = invoiceService;
    }

    Uni<List<ScheduledPeriod>> addTo(List<ScheduledPeriod> periods) {
        List<UUID> open = periods.stream()
                .flatMap(period -> period.openInvoiceId().stream())
                .toList();
        return (open.isEmpty() ? Unis.of(List.<InvoiceBalance>of()) : invoiceService.balances(open))
                .map(Identified::byId)
                .map(invoices ->
                        periods.stream().map(period -> owing(period, invoices)).toList())
                .ifNoItem()
                .after(PATIENCE)
                .fail()
                .onFailure(TransientFaults::isPassing)
                .recoverWithItem(() -> periods.stream()
                        .map(period -> period.openInvoiceId().isPresent() ? period : period.withNothingReceived())
                        .toList());
    }

    private static ScheduledPeriod owing(ScheduledPeriod period, Map<UUID, InvoiceBalance> invoices) {
        Optional<InvoiceBalance> invoice = period.openInvoiceId().map(invoices::get);
        return invoice.isPresent() ? period.withBalance(invoice.get().balance()) : period.withNothingReceived();
    }
}
