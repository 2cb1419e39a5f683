package dev.abone.invoice.rules.billing;

import static java.util.Objects.requireNonNull;

import dev.abone.contracts.event.BillData;
import dev.abone.contracts.event.FreeDays;
import dev.abone.invoice.model.coupon.CouponUse;
import dev.abone.invoice.model.pricing.Charge;
import dev.abone.invoice.model.pricing.Line;
import dev.abone.invoice.model.pricing.Totals;
import dev.abone.invoice.model.tax.Levy;
import dev.abone.invoice.model.tax.TaxPolicy;
import dev.abone.invoice.rules.books.Books;
import dev.abone.invoice.rules.credit.Remainders;
import dev.abone.invoice.rules.pricing.TotalsCalculator;
import dev.abone.values.money.Money;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * A bill's charges, priced. The coupon is worked out on the charges alone, and free days come off what it leaves.
 *
 * @param coupon the use that reached them
 * @param freeDays what each of the bill's lines of free days is worth, in their order
 */
record BillCharges(Totals totals, Optional<CouponUse> coupon, List<Money> freeDays) {

    static BillCharges of(Books books, BillData bill, Supplier<Remainders> earlier) {
        Currency currency = bill.currency();
        List<Charge> charges = bill.lines().stream()
                .filter(BillData.Line::isCharge)
                .map(line -> Charge.of(line, bill.vatRate()))
                .toList();
        Optional<CouponUse> use = books.couponUsesOf(bill.customerId()).stream()
                .filter(held -> held.reaches(bill, charges))
                .findFirst();
        List<Money> off = use.map(held -> held.discountOn(bill, charges).spreadOver(currency, charges))
                .orElseGet(() -> Collections.nCopies(charges.size(), Money.zero(currency)));
        TaxPolicy policy = books.day().taxPolicy(bill.customerId());
        Totals discounted = TotalsCalculator.of(currency, charges, off, policy);
        BigDecimal priceOfOne = Levy.priceOfOne(policy.leviesFor(true, bill.vatRate()));
        List<Money> free = bill.lines().stream()
                .filter(line -> line.freeDays() != null)
                .map(line -> worth(line, discounted, priceOfOne, earlier.get()))
                .toList();
        if (free.isEmpty()) {
            return new BillCharges(discounted, use, free);
        }
        List<Money> payable = IntStream.range(0, charges.size())
                .mapToObj(i -> isForItsPeriod(bill, charges.get(i))
                        ? charges.get(i).amount().minus(off.get(i))
                        : Money.zero(currency))
                .toList();
        List<Money> shares = Money.sum(currency, free, each -> each)
                .times(priceOfOne)
                .min(Money.sum(currency, payable, each -> each))
                .inProportionTo(payable);
        List<Money> allOff = IntStream.range(0, charges.size())
                .mapToObj(i -> off.get(i).plus(shares.get(i)))
                .toList();
        List<Line> lines = TotalsCalculator.of(currency, charges, allOff, policy).lines().stream()
                .map(line -> withFreeDays(line, discounted.lines().get(line.number() - 1)))
                .toList();
        return new BillCharges(new Totals(currency, lines), use, free);
    }

    /** At the price paid in the period that was extended; or, where that had no invoice, at this bill's discount. */
    private static Money worth(BillData.Line line, Totals discounted, BigDecimal priceOfOne, Remainders earlier) {
        FreeDays free = requireNonNull(line.freeDays());
        Money zero = Money.zero(discounted.currency());
        if (!free.pricedAs().isEmpty()) {
            return Money.sum(
                    discounted.currency(),
                    free.pricedAs(),
                    paid -> earlier.billed(paid)
                            .map(charge -> charge.price().fraction(free.days(), paid.ofDays()))
                            .orElse(zero));
        }
        Money listed = line.amount().negate().fraction(BigDecimal.ONE, priceOfOne);
        return discounted.subtotal().isZero()
                ? listed
                : listed.fraction(
                        discounted.net().amount(), discounted.subtotal().amount());
    }

    private static boolean isForItsPeriod(BillData bill, Charge charge) {
        return bill.period() == null
                || (charge.period() != null
                        && bill.period().contains(charge.period().start()));
    }

    private static Line withFreeDays(Line line, Line without) {
        Money free = without.net().minus(line.net());
        return free.isPositive() ? line.withFreeDays(free) : line;
    }
}
