package dev.abone.invoice.features.coupon;

import dev.abone.contracts.event.HeldCoupon;
import dev.abone.invoice.storage.Coupons;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.job.Job;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/** Tells subscriptions the terms of coupons that they took up under data format 1, which kept only the code. Their MRR needs them. */
@Singleton
class AnnounceCouponsJob implements Job.Counted {
    private static final String UNTOLD = "not announced and not replaced and subscription_id is not null";

    private final Database database;

    AnnounceCouponsJob(Database database) {
        this.database = database;
    }

    @Override
    public Uni<Boolean> step() {
        return database.exists("select from coupon_use where " + UNTOLD)
                .chain(any -> any ? database.transaction(AnnounceCouponsJob::announce) : Unis.of(false));
    }

    @Override
    public Uni<Long> pending() {
        return database.number("select count(*) from coupon_use where " + UNTOLD);
    }

    private static Uni<Boolean> announce(Tx tx) {
        return tx.list(Coupons.USES, UNTOLD + " limit 500 for no key update skip locked")
                .invoke(uses -> uses.forEach(use -> {
                    tx.update(Coupons.USES, use, use.withAnnounced(true));
                    tx.publish(HeldCoupon.CHANGED, use.asHeld());
                }))
                .map(uses -> !uses.isEmpty());
    }
}
