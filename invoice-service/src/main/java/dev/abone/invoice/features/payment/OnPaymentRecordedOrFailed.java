package dev.abone.invoice.features.payment;

import dev.abone.contracts.event.CloudEvent;
import dev.abone.contracts.event.EventType;
import dev.abone.contracts.event.PaymentData;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.messaging.Handler;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

@Singleton
class OnPaymentRecordedOrFailed implements Handler<PaymentData> {
    private final AllocatePayments payments;

    OnPaymentRecordedOrFailed(AllocatePayments payments) {
        this.payments = payments;
    }

    @Override
    public List<EventType<PaymentData>> types() {
        return List.of(PaymentData.RECORDED, PaymentData.FAILED);
    }

    @Override
    public Uni<Void> handle(Tx tx, List<CloudEvent<PaymentData>> events) {
        return payments.allocate(tx, events.stream().map(CloudEvent::data).toList());
    }
}
