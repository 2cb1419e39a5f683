package dev.abone.invoice.model.pricing;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.abone.values.money.Money;
import dev.abone.values.time.Period;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.IntFunction;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A line of an invoice, a credit note or a quote. Its {@code total} is {@code amount} - {@code discount} + {@code tax}.
 *
 * @param number its place, from 1; in a credit note, that of the invoice's line
 * @param unitPrice as priced, so with any tax that prices include
 * @param amount before discounts and without tax
 * @param discount its own, its share of the coupon, and free days
 * @param freeDays the part of the discount that an extension gave. It stands for the line's last days
 * @param source of a credit, the line that it is cut from
 */
@RecordBuilder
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
        @Nullable Period period,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Money freeDays,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Source source)
        implements LineBuilder.With {

    /** The credit is for the days {@code first_day} to {@code last_day}, counted from 1, of the {@code of_days} that the line billed. */
    @Schema(name = "CreditSource")
    public record Source(UUID invoiceId, String invoiceNumber, int line, int firstDay, int lastDay, int ofDays) {}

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

    public Line negated() {
        return with().unitPrice(unitPrice.negate())
                .amount(amount.negate())
                .discount(discount.negate())
                .taxes(taxes.stream()
                        .map(tax -> new TaxAmount(
                                tax.name(),
                                tax.rate(),
                                tax.base().negate(),
                                tax.amount().negate()))
                        .toList())
                .build();
    }

    /** Some of this line, after its discount. A quantity of 0 marks a part by amount. */
    public Line part(BigDecimal units, Money net, IntFunction<Money> taxOf) {
        List<TaxAmount> parts = new ArrayList<>();
        for (TaxAmount tax : taxes) {
            Money base = net().isZero() ? net : tax.base().fraction(net.amount(), net().amount());
            parts.add(new TaxAmount(tax.name(), tax.rate(), base, taxOf.apply(parts.size())));
        }
        return with().quantity(units)
                .amount(net)
                .discount(Money.zero(net.currency()))
                .freeDays(null)
                .taxes(List.copyOf(parts))
                .build();
    }

    /** What is left once a part has been taken. */
    public Line less(Line taken) {
        return part(
                quantity.subtract(taken.quantity()),
                net().minus(taken.net()),
                i -> i < taken.taxes().size()
                        ? taxes.get(i).amount().minus(taken.taxes().get(i).amount())
                        : taxes.get(i).amount());
    }

    /** With its discount taken into its amount. */
    public Line afterDiscount() {
        return part(quantity, net(), i -> taxes.get(i).amount());
    }
}
