package dev.abone.invoice.features.finding;

import dev.abone.contracts.auth.Caller;
import dev.abone.contracts.client.AnyServiceClient;
import dev.abone.contracts.reconcile.FactRange;
import dev.abone.contracts.reconcile.Finding;
import dev.abone.contracts.system.Service;
import dev.abone.invoice.model.coupon.Coupon;
import dev.abone.invoice.model.coupon.CouponUse;
import dev.abone.invoice.storage.Coupons;
import dev.abone.invoice.storage.LocalCustomerCopy;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.peer.Peers;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/** Finds the uses that count against a coupon's limits, and have discounted no invoice that stands. It also gives them back. */
@Singleton
class CouponSearch {
    /** A subscription's invoice that was credited to nothing has been served at the coupon's price. Only a cancelled one has not. */
    private static final String IDLE = """
            customer_id = any($1) and not returned
            and not exists (select from invoice i where i.id = t.invoice_id
                and case when t.subscription_id is null then i.status <> 'cancelled' else i.cancelled_on is null end)
            and not exists (select from credit_note where id = t.invoice_id)
            and not exists (select from invoice later where t.coupon ->> 'duration' <> 'once' and later.subscription_id = t.subscription_id
                and later.id > t.invoice_id and later.coupon_code = t.coupon ->> 'code' and later.cancelled_on is null)
            order by id""";

    private static final int ASKED_AT_ONCE = 5_000;

    private final Database database;
    private final Peers peers;
    private final LocalCustomerCopy customers;

    CouponSearch(Database database, Peers peers, LocalCustomerCopy customers) {
        this.database = database;
        this.peers = peers;
        this.customers = customers;
    }

    Uni<List<Finding>> among(List<UUID> customerIds) {
        return database.patient()
                .list(Coupons.USES, IDLE, customerIds)
                .chain(uses -> codesHeld(uses)
                        .map(held -> uses.stream()
                                .filter(use -> isLost(use, held))
                                .map(CouponSearch::finding)
                                .toList()));
    }

    /** A subscription that still holds the coupon gets it on its next invoice. Nothing happens to a use that is in order, or has just changed. */
    Uni<Boolean> giveBack(Caller caller, UUID customerId, UUID useId) {
        return database.list(Coupons.USES, "id = $2 and " + IDLE, List.of(customerId), useId)
                .chain(uses -> codesHeld(uses)
                        .chain(held -> uses.stream()
                                .filter(use -> isLost(use, held))
                                .findFirst()
                                .map(use -> database.transaction(caller, tx -> giveBack(tx, use, isHeld(use, held))))
                                .orElse(Unis.of(false))));
    }

    private Uni<Boolean> giveBack(Tx tx, CouponUse use, boolean held) {
        CouponUse freed = use.withoutItsInvoice(Optional.empty());
        CouponUse after = held ? freed : freed.withReturned(true);
        return customers
                .hold(tx, List.of(use.customerId()))
                .chain(() -> tx.lock(Coupons.USES, use.id()))
                .chain(stored ->
                        stored.equals(use) ? Coupons.store(tx, stored, after).replaceWith(true) : Unis.of(false));
    }

    /** A coupon that is held goes on to the next invoice, unless it was for one and has had it. */
    private static boolean isLost(CouponUse use, Map<UUID, String> held) {
        return !isHeld(use, held) || (use.invoiceId() != null && use.coupon().duration() == Coupon.Lasts.ONCE);
    }

    private static boolean isHeld(CouponUse use, Map<UUID, String> held) {
        return !use.replaced() && use.coupon().code().equals(held.get(use.subscriptionId()));
    }

    private static Finding finding(CouponUse use) {
        String why = use.invoiceId() == null
                ? "for a subscription that does not hold it"
                : "on an invoice that was cancelled";
        return new Finding(
                Finding.Kind.COUPON_WITHOUT_INVOICE,
                use.id(),
                use.customerId(),
                null,
                null,
                use.coupon().code() + ": it was taken up on " + use.date() + " " + why + ".");
    }

    /** By the live subscriptions of those uses. */
    private Uni<Map<UUID, String>> codesHeld(List<CouponUse> uses) {
        List<UUID> ids = uses.stream()
                .flatMap(use -> Stream.ofNullable(use.subscriptionId()))
                .distinct()
                .toList();
        Map<UUID, String> held = new HashMap<>();
        return Multi.createFrom()
                .iterable(ids)
                .group()
                .intoLists()
                .of(ASKED_AT_ONCE)
                .onItem()
                .transformToUniAndConcatenate(some -> peers.client(Service.SUBSCRIPTION, AnyServiceClient.class)
                        .facts("coupons", new FactRange(null, null, some)))
                .invoke(facts -> facts.forEach(fact -> held.put(fact.id(), fact.fact())))
                .onItem()
                .ignoreAsUni()
                .replaceWith(held);
    }
}
