package dev.abone.invoice.issuing;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import dev.abone.common.db.Tx;
import dev.abone.common.event.BillData;
import dev.abone.common.event.CloudEvent;
import dev.abone.common.event.EventType;
import dev.abone.common.event.InvoiceData;
import dev.abone.common.messaging.Handler;
import dev.abone.invoice.coupon.Coupon;
import dev.abone.invoice.coupon.CouponUse;
import dev.abone.invoice.coupon.Coupons;
import dev.abone.invoice.document.Invoice;
import dev.abone.invoice.document.Invoices;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;

/** Issues one invoice for each bill that has none yet. */
@Singleton
public class IssueBills implements Handler<BillData> {
    private final Issuer issuer;

    IssueBills(Issuer issuer) {
        this.issuer = issuer;
    }

    @Override
    public List<EventType<BillData>> types() {
        return List.of(BillData.PERIOD_DUE, BillData.CHARGE_DUE, BillData.LATE_FEE_DUE);
    }

    @Override
    public Uni<Void> handle(Tx tx, List<CloudEvent<BillData>> events) {
        return issue(tx, events.stream().map(CloudEvent::data).toList());
    }

    public Uni<Void> issue(Tx tx, List<BillData> bills) {
        return issuer.circumstances(
                        tx,
                        bills.stream().map(BillData::customerId).toList(),
                        bills.stream().map(BillData::currency).collect(toSet()))
                .call(day -> drafts(tx, bills, day)
                        .chain(drafts -> Issuer.issue(
                                tx, drafts, day, invoice -> Invoices.create(tx, invoice, InvoiceData.ISSUED.name()))))
                .replaceWithVoid();
    }

    private static Uni<List<Invoice>> drafts(Tx tx, List<BillData> bills, Circumstances day) {
        return Uni.combine()
                .all()
                .unis(
                        tx.ids(
                                "select id from invoice where id = any($1)",
                                bills.stream().map(BillData::invoiceId).toList()),
                        Coupons.ofSubscriptions(
                                tx,
                                bills.stream()
                                        .map(BillData::subscriptionId)
                                        .filter(Objects::nonNull)
                                        .toList()))
                .with((issued, coupons) -> bills.stream()
                        .filter(bill -> issued.add(bill.invoiceId()))
                        .map(bill -> Issuing.draftFor(bill, day, couponFor(tx, bill, coupons), tx.now()))
                        .toList());
    }

    private static Optional<Coupon> couponFor(Tx tx, BillData bill, Map<UUID, CouponUse> bySubscription) {
        Optional<CouponUse> use =
                Optional.ofNullable(bySubscription.get(bill.subscriptionId())).filter(held -> held.reaches(bill));
        use.ifPresent(held -> bySubscription.put(
                requireNonNull(bill.subscriptionId()),
                tx.change(Coupons.USES, held, held.after(bill), "coupon_use.began")));
        return use.map(CouponUse::coupon);
    }
}
