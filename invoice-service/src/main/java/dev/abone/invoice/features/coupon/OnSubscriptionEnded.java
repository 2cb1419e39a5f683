package dev.abone.invoice.features.coupon;

import dev.abone.contracts.event.CloudEvent;
import dev.abone.contracts.event.EventType;
import dev.abone.contracts.event.SubscriptionData;
import dev.abone.invoice.model.coupon.CouponUse;
import dev.abone.invoice.storage.Coupons;
import dev.abone.invoice.storage.LocalCustomerCopy;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.messaging.Handler;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;

/** Gives back the coupon of a subscription that ends before the coupon has reached an invoice. */
@Singleton
class OnSubscriptionEnded implements Handler<SubscriptionData> {
    private final LocalCustomerCopy customers;

    OnSubscriptionEnded(LocalCustomerCopy customers) {
        this.customers = customers;
    }

    @Override
    public List<EventType<SubscriptionData>> types() {
        return List.of(SubscriptionData.CANCELLED, SubscriptionData.EXPIRED, SubscriptionData.DELETED);
    }

    @Override
    public Uni<Void> handle(Tx tx, List<CloudEvent<SubscriptionData>> events) {
        List<UUID> ids = events.stream().map(event -> event.data().id()).toList();
        return Coupons.standing(tx, ids, List.of())
                .call(uses -> customers.hold(
                        tx, uses.stream().map(CouponUse::customerId).toList()))
                .chain(() -> Coupons.standing(tx, ids, List.of()))
                .chain(uses -> Unis.inTurn(
                        uses, use -> Coupons.store(tx, use, use.withEnded(true).returnedIfIdle())));
    }
}
