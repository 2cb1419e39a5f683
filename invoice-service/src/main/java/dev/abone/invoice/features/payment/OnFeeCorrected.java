package dev.abone.invoice.features.payment;

import dev.abone.contracts.event.CloudEvent;
import dev.abone.contracts.event.EventType;
import dev.abone.contracts.event.PaymentData;
import dev.abone.invoice.rules.settlement.ClearingEntries;
import dev.abone.invoice.storage.Revisions;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.messaging.Handler;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** Books the difference between a provider's real fee and what was booked with the payment. */
@Singleton
class OnFeeCorrected implements Handler<PaymentData> {
    private final AllocatePayments payments;

    OnFeeCorrected(AllocatePayments payments) {
        this.payments = payments;
    }

    @Override
    public List<EventType<PaymentData>> types() {
        return List.of(PaymentData.FEE_CORRECTED);
    }

    /** The payment's own event may not have arrived, so it is allocated first. */
    @Override
    public Uni<Void> handle(Tx tx, List<CloudEvent<PaymentData>> events) {
        List<PaymentData> corrected = events.stream().map(CloudEvent::data).toList();
        return payments.allocate(tx, corrected)
                .chain(() -> Revisions.revise(
                        tx, corrected, (payment, revision) -> Unis.of(ClearingEntries.ofFee(payment, revision))));
    }
}
