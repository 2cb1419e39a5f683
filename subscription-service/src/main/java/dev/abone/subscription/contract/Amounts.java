package dev.abone.subscription.contract;

import dev.abone.common.money.Money;

public record Amounts(Money subtotal, Money tax) {
    public Amounts plus(Amounts other) {
        return new Amounts(subtotal.plus(other.subtotal), tax.plus(other.tax));
    }

    public Money total() {
        return subtotal.plus(tax);
    }
}
