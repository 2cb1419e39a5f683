package dev.abone.subscription.model.subscription;

import dev.abone.values.money.Money;
import java.math.BigDecimal;
import java.math.RoundingMode;

public record Amounts(Money subtotal, Money tax) {
    public Amounts plus(Amounts other) {
        return new Amounts(subtotal.plus(other.subtotal), tax.plus(other.tax));
    }

    public Money total() {
        return subtotal.plus(tax);
    }

    public BigDecimal vatRate() {
        return subtotal.isZero()
                ? BigDecimal.ZERO
                : tax.amount().movePointRight(2).divide(subtotal.amount(), 1, RoundingMode.HALF_UP);
    }
}
