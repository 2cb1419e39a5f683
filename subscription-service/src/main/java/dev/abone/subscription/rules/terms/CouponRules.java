package dev.abone.subscription.rules.terms;

import dev.abone.contracts.event.HeldCoupon;
import dev.abone.contracts.event.SubscriptionData;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.subscription.rules.timeline.Agenda;
import dev.abone.subscription.rules.timeline.Timeline;
import java.util.Optional;

/** Keeps the terms of a subscription's coupon for as long as they lower its MRR. */
public final class CouponRules {
    private CouponRules() {}

    /** News of a coupon that has been replaced, and older news, change nothing. */
    public static void heard(Timeline timeline, HeldCoupon coupon) {
        Subscription subscription = timeline.subscription();
        HeldCoupon held = subscription.coupon();
        boolean isNews = held == null
                ? coupon.code().equals(subscription.couponCode())
                : held.id().equals(coupon.id()) && held.version() < coupon.version();
        if (isNews && !subscription.status().isFinal()) {
            timeline.change(subscription.withCoupon(coupon), SubscriptionData.UPDATED);
        }
    }

    /** It runs out with the last period that it reaches. */
    public static Optional<Agenda.Step> nextStep(Timeline timeline) {
        Subscription s = timeline.subscription();
        return Optional.ofNullable(s.coupon())
                .map(HeldCoupon::until)
                .map(until -> s.cadence()
                        .slot(s.cadence().firstNumberFrom(until))
                        .period()
                        .start())
                .map(day -> new Agenda.Step(day, () -> timeline.change(s.withCoupon(null), SubscriptionData.UPDATED)));
    }
}
