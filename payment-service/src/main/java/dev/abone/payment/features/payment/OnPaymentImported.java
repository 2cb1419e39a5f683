package dev.abone.payment.features.payment;

import static java.util.Objects.requireNonNull;

import dev.abone.contracts.event.CloudEvent;
import dev.abone.contracts.event.EventType;
import dev.abone.contracts.event.ImportedPayment;
import dev.abone.payment.features.debt.Debts;
import dev.abone.payment.model.payment.Payment;
import dev.abone.payment.model.payment.PaymentStatus;
import dev.abone.payment.storage.Payments;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.messaging.Handler;
import dev.abone.values.entity.Identified;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Records what an invoice still owes once the spreadsheet marks its month as paid. Asking twice records it once. */
@Singleton
class OnPaymentImported implements Handler<ImportedPayment> {
    private final Debts debts;

    OnPaymentImported(Debts debts) {
        this.debts = debts;
    }

    @Override
    public List<EventType<ImportedPayment>> types() {
        return List.of(ImportedPayment.FOUND);
    }

    /** An invoice whose own event is still on its way is issued by being asked for. */
    @Override
    public Uni<Void> handle(Tx tx, List<CloudEvent<ImportedPayment>> events) {
        Map<UUID, ImportedPayment> paid =
                Identified.byId(events.stream().map(CloudEvent::data).toList());
        List<UUID> ids = List.copyOf(paid.keySet());
        return debts.lock(tx, ids)
                .chain(found -> found.size() == ids.size()
                        ? Unis.of(found)
                        : Unis.inTurn(
                                        ids.stream()
                                                .filter(id -> !found.containsKey(id))
                                                .toList(),
                                        id -> debts.payable(tx, id, null))
                                .chain(() -> debts.lock(tx, ids)))
                .invoke(found -> found.values().stream()
                        .filter(debt -> debt.owed().isPositive())
                        .forEach(debt -> {
                            ImportedPayment order = requireNonNull(paid.get(debt.id()));
                            Payments.create(
                                    tx,
                                    Payment.of(order.customerId(), debt.id(), debt.owed(), tx.today(), tx.now())
                                            .status(PaymentStatus.SUCCEEDED)
                                            .method(order.method())
                                            .imported(true)
                                            .build());
                        }))
                .replaceWithVoid();
    }
}
