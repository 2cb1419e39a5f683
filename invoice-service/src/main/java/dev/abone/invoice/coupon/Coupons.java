package dev.abone.invoice.coupon;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.abone.common.db.Sql;
import dev.abone.common.db.Table;
import dev.abone.common.db.Tx;
import dev.abone.common.problem.Problem;
import dev.abone.common.value.Ids;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A coupon is taken up under its row lock, so its limits hold when requests race. */
@Singleton
public class Coupons {
    static final Table<Coupon> TABLE = Table.of("coupon", Coupon.class);
    public static final Table<CouponUse> USES = Table.of("coupon_use", CouponUse.class, "coupon");

    /** Checks a code without using it up. */
    public static Uni<Coupon> check(Tx tx, String code, UUID customerId, Coupon.Purchase purchase) {
        return tx.first(TABLE, "code_key(code) = code_key($1) for no key update", code.strip())
                .map(found -> found.orElseThrow(() -> Problem.invalid("coupon_code", "is not the code of any coupon")
                        .coded("coupon_unknown")))
                .call(coupon -> tx.number(
                                "select count(*) from coupon_use where coupon_id = $1 and customer_id = $2",
                                coupon.id(),
                                customerId)
                        .map(used -> coupon.check(purchase, used, tx.today())));
    }

    public static void use(
            Tx tx, Coupon coupon, UUID customerId, @Nullable UUID subscriptionId, @Nullable UUID invoiceId) {
        tx.change(TABLE, coupon, coupon.withUses(coupon.uses() + 1), "coupon.used");
        tx.create(
                USES,
                new CouponUse(
                        Ids.next(),
                        1,
                        coupon.id(),
                        customerId,
                        subscriptionId,
                        invoiceId,
                        null,
                        tx.today(),
                        false,
                        coupon),
                "coupon_use.created");
    }

    /** A subscription has one coupon at a time. */
    public static Uni<Void> useOnSubscription(Tx tx, Coupon coupon, UUID customerId, UUID subscriptionId) {
        return ofSubscriptions(tx, List.of(subscriptionId))
                .invoke(held -> held.values()
                        .forEach(use -> tx.change(USES, use, use.withReplaced(true), "coupon_use.replaced")))
                .invoke(() -> use(tx, coupon, customerId, subscriptionId, null))
                .replaceWithVoid();
    }

    public static Uni<Map<UUID, CouponUse>> ofSubscriptions(Sql sql, List<UUID> subscriptionIds) {
        return sql.list(USES, "subscription_id = any($1) and not replaced", subscriptionIds)
                .map(uses -> new HashMap<>(
                        uses.stream().collect(toMap(use -> requireNonNull(use.subscriptionId()), use -> use))));
    }

    /** A subscription's invoice that is called off does not count as its first. */
    public static Uni<Void> release(Tx tx, List<UUID> subscriptionIds, List<UUID> invoiceIds) {
        return ofSubscriptions(tx, subscriptionIds)
                .invoke(uses -> uses.values().stream()
                        .filter(use -> use.invoiceId() != null && invoiceIds.contains(use.invoiceId()))
                        .forEach(use -> tx.change(
                                USES,
                                use,
                                use.with().invoiceId(null).since(null).build(),
                                "coupon_use.released")))
                .replaceWithVoid();
    }
}
