package dev.abone.subscription.model.subscription;

import dev.abone.contracts.event.BillData;
import dev.abone.values.money.Money;
import dev.abone.values.time.Period;
import java.math.BigDecimal;

/** One priced part of a subscription. The price is per cycle, before tax. */
public record Item(String description, Money unitPrice, BigDecimal quantity) {
    public Money amount() {
        return unitPrice.times(quantity);
    }

    /** The item's line for some of a period's days. */
    public BillData.Line lineFor(Period covered, Period whole) {
        Money amount = unitPrice.fraction(
                quantity.multiply(BigDecimal.valueOf(covered.days())), BigDecimal.valueOf(whole.days()));
        return new BillData.Line(description, quantity, unitPrice, amount, covered);
    }

    public BillData.Line freeFor(Period days) {
        return new BillData.Line(description, quantity, unitPrice, Money.zero(unitPrice.currency()), days);
    }
}
