package dev.abone.invoice.pricing;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.abone.common.money.Money;
import dev.abone.common.time.Period;
import java.math.BigDecimal;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A line of an invoice, a credit note or a quote. Its {@code total} is {@code amount} - {@code discount} + {@code tax}.
 *
 * @param number its place, from 1; in a credit note, that of the invoice's line
 * @param unitPrice as priced, so with any tax that prices include
 * @param amount before discounts and without tax
 * @param discount its own, and its share of the coupon
 */
@Schema(name = "DocumentLine")
public record Line(
        int number,
        String description,
        BigDecimal quantity,
        Money unitPrice,
        Money amount,
        Money discount,
        List<TaxAmount> taxes,
        @Nullable String category,
        @Nullable Period period) {

    public Money net() {
        return amount.minus(discount);
    }

    @JsonProperty(access = JsonProperty.Access.READ_ONLY)
    public BigDecimal taxRate() {
        return taxes.stream().map(TaxAmount::rate).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    @JsonProperty(access = JsonProperty.Access.READ_ONLY)
    public Money tax() {
        return Money.sum(amount.currency(), taxes, TaxAmount::amount);
    }

    @JsonProperty(access = JsonProperty.Access.READ_ONLY)
    public Money total() {
        return net().plus(tax());
    }
}
