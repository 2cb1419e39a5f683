package dev.abone.invoice.features.issuing;

import dev.abone.contracts.event.BillData;
import dev.abone.contracts.event.CloudEvent;
import dev.abone.contracts.event.EventType;
import dev.abone.contracts.peer.BillOrder;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.messaging.Handler;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

@Singleton
class OnBillDue implements Handler<BillData> {
    private final IssueBills issue;

    OnBillDue(IssueBills issue) {
        this.issue = issue;
    }

    @Override
    public List<EventType<BillData>> types() {
        return List.of(BillData.PERIOD_DUE, BillData.CHARGE_DUE, BillData.CREDIT_DUE, BillData.LATE_FEE_DUE);
    }

    @Override
    public Uni<Void> handle(Tx tx, List<CloudEvent<BillData>> events) {
        return issue.carryOut(
                tx,
                events.stream()
                        .map(event -> new BillOrder(
                                event.is(BillData.CREDIT_DUE) ? BillOrder.Kind.CREDIT : BillOrder.Kind.INVOICE,
                                event.data(),
                                tx.today(),
                                null))
                        .toList());
    }
}
