package dev.abone.invoice.storage;

import dev.abone.contracts.event.HeldCoupon;
import dev.abone.invoice.model.coupon.Coupon;
import dev.abone.invoice.model.coupon.CouponUse;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Sql;
import dev.abone.runtime.db.Table;
import dev.abone.runtime.db.Tx;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A coupon is taken up under its row lock, so its limits hold when requests race. */
public final class Coupons {
    public static final Table<Coupon> TABLE = Table.of("coupon", Coupon.class);
    public static final Table<CouponUse> USES = Table.of("coupon_use", CouponUse.class, "coupon", "announced");

    private Coupons() {}

    /** Checks a code without using it up. */
    public static Uni<Coupon> check(Tx tx, String code, UUID customerId, Coupon.Purchase purchase) {
        return tx.first(TABLE, "code_key(code) = code_key($1) for no key update", code.strip())
                .map(found -> found.orElseThrow(() -> Problem.invalid("coupon_code", "is not the code of any coupon")
                        .coded("coupon_unknown")))
                .call(coupon -> tx.number(
                                "select count(*) from coupon_use where coupon_id = $1 and customer_id = $2 and not returned",
                                coupon.id(),
                                customerId)
                        .map(used -> coupon.check(purchase, used, tx.today())));
    }

    public static CouponUse use(
            Tx tx, Coupon coupon, UUID customerId, @Nullable UUID subscriptionId, @Nullable UUID invoiceId) {
        tx.change(TABLE, coupon, coupon.withUses(coupon.uses() + 1), "coupon.used");
        return tx.create(
                USES, CouponUse.of(coupon, customerId, subscriptionId, invoiceId, tx.today()), "coupon_use.created");
    }

    /** A subscription has one coupon at a time. */
    public static Uni<CouponUse> useOnSubscription(Tx tx, Coupon coupon, UUID customerId, UUID subscriptionId) {
        return tx.list(USES, "subscription_id = $1 and not replaced", subscriptionId)
                .call(held -> Unis.inTurn(
                        held, use -> store(tx, use, use.withReplaced(true).returnedIfIdle())))
                .chain(() -> tx.get(TABLE, coupon.id()))
                .map(current -> use(tx, current, customerId, subscriptionId, null));
    }

    /** The uses that those subscriptions hold, and those that began on those invoices. */
    public static Uni<List<CouponUse>> standing(
            Sql sql, Collection<UUID> subscriptionIds, Collection<UUID> invoiceIds) {
        return sql.list(
                USES,
                "(subscription_id = any($1) and not replaced or invoice_id = any($2)) and not returned",
                subscriptionIds,
                invoiceIds);
    }

    /** The caller holds the customer's lock. */
    public static Uni<Void> store(Tx tx, CouponUse before, CouponUse changed) {
        CouponUse after = tx.change(USES, before, changed, "coupon_use." + deed(before, changed));
        if (!after.replaced() && !Objects.equals(after.until(), before.until())) {
            tx.publish(HeldCoupon.CHANGED, after.asHeld());
        }
        return after.returned() == before.returned()
                ? Unis.done()
                : tx.lock(TABLE, after.couponId())
                        .invoke(coupon ->
                                tx.change(TABLE, coupon, coupon.withUses(coupon.uses() - 1), "coupon.returned"))
                        .replaceWithVoid();
    }

    private static String deed(CouponUse before, CouponUse after) {
        if (after.replaced() != before.replaced()) {
            return "replaced";
        }
        if (after.ended() != before.ended()) {
            return "ended";
        }
        return before.invoiceId() == null && after.invoiceId() != null ? "began" : "released";
    }
}
