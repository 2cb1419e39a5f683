package dev.abone.invoice.model.pricing;

import dev.abone.contracts.event.BillData;
import dev.abone.values.money.Money;
import dev.abone.values.time.Period;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A line before discounts and tax.
 *
 * @param amount as priced, so with any tax that prices include
 * @param taxRate in place of the tax rules
 */
public record Charge(
        String description,
        BigDecimal quantity,
        Money unitPrice,
        Money amount,
        Money ownDiscount,
        boolean taxable,
        @Nullable BigDecimal taxRate,
        @Nullable String category,
        @Nullable Period period) {

    public static Charge of(BillData.Line line, @Nullable BigDecimal vatRate) {
        return new Charge(
                line.description(),
                line.quantity(),
                line.unitPrice(),
                line.amount(),
                Money.zero(line.amount().currency()),
                true,
                vatRate,
                line.category(),
                line.period());
    }

    public Money afterOwnDiscount() {
        return amount.minus(ownDiscount);
    }
}
