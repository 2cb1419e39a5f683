package dev.abone.invoice.model.coupon;

import static java.util.Objects.requireNonNull;

import dev.abone.contracts.event.BillData;
import dev.abone.contracts.event.HeldCoupon;
import dev.abone.invoice.model.pricing.Charge;
import dev.abone.invoice.model.pricing.Discount;
import dev.abone.values.entity.Entity;
import dev.abone.values.entity.Ids;
import dev.abone.values.money.Money;
import dev.abone.values.time.Dates;
import dev.abone.values.time.Period;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A coupon taken up on one invoice or one subscription. It keeps the coupon as it was, so a later edit or expiry does not take it away.
 *
 * @param invoiceId for a subscription, the first invoice that it reached
 * @param since the first day that that invoice was for
 * @param ended whether the subscription has
 * @param returned whether it no longer counts against the coupon's limits, as no invoice stands that it discounted
 * @param announced whether the subscription has been told its terms
 */
@RecordBuilder
public record CouponUse(
        UUID id,
        long version,
        UUID couponId,
        UUID customerId,
        @Nullable UUID subscriptionId,
        @Nullable UUID invoiceId,
        @Nullable LocalDate since,
        LocalDate date,
        boolean replaced,
        boolean ended,
        boolean returned,
        boolean announced,
        Coupon coupon)
        implements Entity, CouponUseBuilder.With {

    private static final Set<String> EXTRAS = Set.of("add_on", "final");

    public static CouponUse of(
            Coupon coupon, UUID customerId, @Nullable UUID subscriptionId, @Nullable UUID invoiceId, LocalDate today) {
        return new CouponUse(
                Ids.next(),
                1,
                coupon.id(),
                customerId,
                subscriptionId,
                invoiceId,
                null,
                today,
                false,
                false,
                false,
                true,
                coupon);
    }

    /** Whether it discounts a subscription's bill. It reaches every charge for days while it lasts. */
    public boolean reaches(BillData bill, List<Charge> charges) {
        return subscriptionId != null
                && subscriptionId.equals(bill.subscriptionId())
                && !replaced
                && !returned
                && coupon.isFor(bill.terms() == null ? null : bill.terms().planId())
                && (invoiceId == null || coupon.duration() != Coupon.Lasts.ONCE)
                && charges.stream().anyMatch(discountOn(bill, charges)::covers);
    }

    public Discount discountOn(BillData bill, List<Charge> charges) {
        Money amount = coupon.amountOff();
        return new Discount(
                coupon.percentOff(),
                amount == null ? null : shareOf(amount, bill, charges),
                coupon.categories(),
                until());
    }

    public CouponUse after(BillData bill) {
        if (invoiceId != null) {
            return this;
        }
        LocalDate first = bill.period() != null
                ? bill.period().start()
                : bill.lines().stream()
                        .filter(BillData.Line::isCharge)
                        .flatMap(line -> Stream.ofNullable(line.period()))
                        .map(Period::start)
                        .min(Comparator.naturalOrder())
                        .orElse(bill.dueDate());
        return with().invoiceId(bill.invoiceId()).since(first).build();
    }

    /** Its first invoice has been cancelled. {@code next} is a later one that it has reached. */
    public CouponUse withoutItsInvoice(Optional<UUID> next) {
        if (subscriptionId == null) {
            return withReturned(true);
        }
        return next.filter(id -> coupon.duration() != Coupon.Lasts.ONCE)
                .map(this::withInvoiceId)
                .orElseGet(() -> with().invoiceId(null).since(null).build().returnedIfIdle());
    }

    /** One that reached no invoice, and now never will, can be taken up again. */
    public CouponUse returnedIfIdle() {
        return invoiceId == null && (replaced || ended) ? withReturned(true) : this;
    }

    public HeldCoupon asHeld() {
        return new HeldCoupon(
                id,
                customerId,
                version,
                requireNonNull(subscriptionId),
                coupon.code(),
                coupon.currency(),
                coupon.percentOff(),
                coupon.amountOff(),
                coupon.planIds(),
                coupon.categories(),
                coupon.duration() != Coupon.Lasts.ONCE,
                until());
    }

    @Nullable
    public LocalDate until() {
        return since == null || coupon.durationMonths() == null ? null : since.plusMonths(coupon.durationMonths());
    }

    /** A fixed amount is per period. A plan change gets it for the days that it charges, and an add-on does not get it again. */
    private Money shareOf(Money amount, BillData bill, List<Charge> charges) {
        Money zero = Money.zero(amount.currency());
        if (invoiceId == null) {
            return amount;
        }
        if (bill.period() != null) {
            return Dates.reached(until(), bill.period().start()) ? zero : amount;
        }
        Money whole =
                Money.sum(bill.currency(), charges, charge -> charge.unitPrice().times(charge.quantity()));
        return EXTRAS.contains(bill.kind()) || whole.isZero()
                ? zero
                : amount.fraction(
                        Money.sum(bill.currency(), charges, Charge::amount).amount(), whole.amount());
    }
}
