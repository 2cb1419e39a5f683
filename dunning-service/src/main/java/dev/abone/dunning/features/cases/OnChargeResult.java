package dev.abone.dunning.features.cases;

import static java.util.Objects.requireNonNull;

import dev.abone.contracts.event.CloudEvent;
import dev.abone.contracts.event.EventType;
import dev.abone.contracts.event.PaymentData;
import dev.abone.dunning.model.cases.DunningCase;
import dev.abone.dunning.storage.BillingRunCounts;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.messaging.Handler;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;

/** Counts each billing day's charges, and stops the attempts on a card that was declined for good or needs its holder. */
@Singleton
class OnChargeResult implements Handler<PaymentData> {
    private final Cases cases;

    OnChargeResult(Cases cases) {
        this.cases = cases;
    }

    @Override
    public List<EventType<PaymentData>> types() {
        return List.of(PaymentData.RECORDED, PaymentData.FAILED);
    }

    @Override
    public Uni<Void> handle(Tx tx, List<CloudEvent<PaymentData>> events) {
        List<PaymentData> hard = events.stream()
                .map(CloudEvent::data)
                .filter(p -> p.decline() != null && !p.decline().equals("soft") && p.invoiceId() != null)
                .toList();
        return tx.lock(
                        Cases.TABLE,
                        hard.stream()
                                .map(payment -> requireNonNull(payment.invoiceId()))
                                .toList())
                .chain(stored -> cases.advance(tx, stored, blocked(stored, hard)))
                .chain(() -> BillingRunCounts.count(
                        tx, BillingRunCounts.Counter.CHARGED, runsOf(events, PaymentData.RECORDED)))
                .chain(() -> BillingRunCounts.count(
                        tx, BillingRunCounts.Counter.FAILED, runsOf(events, PaymentData.FAILED)));
    }

    private static Collection<DunningCase> blocked(Map<UUID, DunningCase> stored, List<PaymentData> declines) {
        Map<UUID, DunningCase> current = new LinkedHashMap<>(stored);
        declines.forEach(payment -> current.computeIfPresent(
                payment.invoiceId(), (id, c) -> c.afterHardDecline(payment.paymentMethodId())));
        return current.values();
    }

    private static Stream<LocalDate> runsOf(List<CloudEvent<PaymentData>> events, EventType<PaymentData> type) {
        return events.stream()
                .filter(event -> event.is(type))
                .map(event -> event.data().billingRun())
                .filter(Objects::nonNull);
    }
}
