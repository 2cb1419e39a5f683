package dev.abone.payment.features.method;

import dev.abone.contracts.event.BillingDayData;
import dev.abone.contracts.event.CloudEvent;
import dev.abone.contracts.event.EventType;
import dev.abone.contracts.event.PaymentMethodData;
import dev.abone.payment.model.method.PaymentMethod;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.messaging.Handler;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;

/** Announces the cards that are in their last month. Hearing of each billing day also keeps a sandbox's date current. */
@Singleton
class OnBillingDayStarted implements Handler<BillingDayData> {
    @Override
    public List<EventType<BillingDayData>> types() {
        return List.of(BillingDayData.STARTED);
    }

    @Override
    public Uni<Void> handle(Tx tx, List<CloudEvent<BillingDayData>> events) {
        List<LocalDate> firsts = events.stream()
                .map(event -> event.data().date())
                .filter(tx.today().withDayOfMonth(1)::equals)
                .distinct()
                .toList();
        return Unis.inTurn(
                firsts,
                first -> tx.list(
                                PaymentMethods.TABLE,
                                "card_exp_year = $1 and card_exp_month = $2",
                                first.getYear(),
                                first.getMonthValue())
                        .invoke(cards -> cards.stream()
                                .filter(PaymentMethod::chargeable)
                                .forEach(card -> tx.publish(PaymentMethodData.EXPIRING, card.asEvent()))));
    }
}
