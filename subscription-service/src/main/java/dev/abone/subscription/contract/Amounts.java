package dev.abone.subscription.contract;

import static java.util.Objects.requireNonNullElse;

import dev.abone.common.money.Money;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

public record Amounts(Money subtotal, Money tax) {
    public static Amounts taxed(Money subtotal, @Nullable BigDecimal vatRate) {
        return new Amounts(subtotal, subtotal.percent(requireNonNullElse(vatRate, BigDecimal.ZERO)));
    }

    public Amounts plus(Amounts other) {
        return new Amounts(subtotal.plus(other.subtotal), tax.plus(other.tax));
    }

    public Money total() {
        return subtotal.plus(tax);
    }
}
