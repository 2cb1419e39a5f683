package dev.abone.dunning.features.cases;

import dev.abone.contracts.event.CloudEvent;
import dev.abone.contracts.event.EventType;
import dev.abone.contracts.event.InvoiceData;
import dev.abone.dunning.model.cases.DunningCase;
import dev.abone.dunning.model.cases.Payer;
import dev.abone.dunning.storage.BillingRunCounts;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.messaging.Handler;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;

/** Opens a case for each invoice that is issued unpaid, and closes it when nothing is owed. */
@Singleton
class OnInvoiceChanged implements Handler<InvoiceData> {
    private final Cases cases;

    OnInvoiceChanged(Cases cases) {
        this.cases = cases;
    }

    @Override
    public List<EventType<InvoiceData>> types() {
        return List.of(
                InvoiceData.ISSUED,
                InvoiceData.UPDATED,
                InvoiceData.PAID,
                InvoiceData.CANCELLED,
                InvoiceData.WRITTEN_OFF,
                InvoiceData.REFUNDED);
    }

    @Override
    public Uni<Void> handle(Tx tx, List<CloudEvent<InvoiceData>> events) {
        List<InvoiceData> invoices = events.stream().map(CloudEvent::data).toList();
        List<UUID> subscriptionIds = invoices.stream()
                .map(InvoiceData::subscriptionId)
                .filter(Objects::nonNull)
                .toList();
        List<LocalDate> runs = events.stream()
                .filter(event -> event.is(InvoiceData.ISSUED))
                .map(event -> event.data().billingRun())
                .filter(Objects::nonNull)
                .toList();
        return Uni.combine()
                .all()
                .unis(
                        tx.lock(
                                Cases.TABLE,
                                invoices.stream().map(InvoiceData::id).toList()),
                        tx.byIds(Cases.PAYERS, subscriptionIds))
                .withUni((stored, payers) -> cases.advance(tx, stored, follow(invoices, stored, payers, tx.now())))
                .chain(() -> BillingRunCounts.count(tx, BillingRunCounts.Counter.INVOICED, runs.stream()));
    }

    private static Collection<DunningCase> follow(
            List<InvoiceData> invoices, Map<UUID, DunningCase> stored, Map<UUID, Payer> payers, Instant now) {
        Map<UUID, DunningCase> current = new LinkedHashMap<>(stored);
        for (InvoiceData invoice : invoices) {
            DunningCase known = current.get(invoice.id());
            if (known != null) {
                current.put(invoice.id(), known.following(invoice));
            } else if (invoice.balance().isPositive()) {
                Payer payer = payers.get(invoice.subscriptionId());
                DunningCase opened = DunningCase.open(invoice, now);
                current.put(invoice.id(), payer == null ? opened : opened.following(payer));
            }
        }
        return current.values();
    }
}
