package dev.abone.subscription.features.coupon;

import dev.abone.contracts.event.CloudEvent;
import dev.abone.contracts.event.EventType;
import dev.abone.contracts.event.HeldCoupon;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.messaging.Handler;
import dev.abone.subscription.rules.terms.CouponRules;
import dev.abone.subscription.storage.Timelines;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

@Singleton
class OnHeldCouponChanged implements Handler<HeldCoupon> {
    private final Timelines timelines;

    OnHeldCouponChanged(Timelines timelines) {
        this.timelines = timelines;
    }

    @Override
    public List<EventType<HeldCoupon>> types() {
        return List.of(HeldCoupon.CHANGED);
    }

    /** A crash can leave a coupon's use whose subscription was never stored. The reconciliation lists those. */
    @Override
    public Uni<Void> handle(Tx tx, List<CloudEvent<HeldCoupon>> events) {
        List<HeldCoupon> coupons = events.stream().map(CloudEvent::data).toList();
        return tx.ids(
                        "select id from subscription where id = any($1)",
                        coupons.stream().map(HeldCoupon::subscriptionId).toList())
                .chain(known -> timelines.applyEach(
                        tx,
                        coupons.stream()
                                .filter(coupon -> known.contains(coupon.subscriptionId()))
                                .toList(),
                        HeldCoupon::subscriptionId,
                        List.of(),
                        CouponRules::heard));
    }
}
