package dev.abone.subscription.rules.imports;

import dev.abone.sheets.Remark;
import dev.abone.subscription.model.subscription.ItemInput;
import dev.abone.subscription.model.subscription.SubscriptionType;
import dev.abone.values.code.CollectionMethod;
import dev.abone.values.money.Money;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.Month;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A row that has been read.
 *
 * @param marks one for each period that starts in the sheet's year, under its first month
 * @param firstOfCustomer whether no row above it has its customer
 */
@RecordBuilder
public record SheetRow(
        @Nullable String sheet,
        int row,
        String customer,
        String site,
        @Nullable String accountNo,
        LocalDate start,
        Currency currency,
        Money base,
        Money sms,
        Money line,
        SubscriptionType type,
        @Nullable String cardLast4,
        @Nullable String cardHolder,
        List<Mark> marks,
        boolean firstOfCustomer)
        implements SheetRowBuilder.With {
    public static Currency lira() {
        return Currency.getInstance("TRY");
    }

    public CollectionMethod collection() {
        return type.collection().orElse(cardLast4 == null ? CollectionMethod.BANK_TRANSFER : CollectionMethod.CARD);
    }

    /** The sheet's prices are monthly, whatever the cycle. */
    List<ItemInput> items() {
        BigDecimal months = BigDecimal.valueOf(type.cycle().months());
        return Stream.concat(
                        Stream.of(Map.entry("Abonelik", base)),
                        Stream.of(Map.entry("SMS", sms), Map.entry("Hat", line))
                                .filter(fee -> fee.getValue().isPositive()))
                .map(price -> new ItemInput(
                        price.getKey(), price.getValue().times(months).amount(), null))
                .toList();
    }

    Money subtotal() {
        return base.plus(sms).plus(line).fraction(type.cycle().months(), 1);
    }

    public Figures figures(BigDecimal vatRate) {
        ToLongFunction<Mark.Kind> count =
                kind -> marks.stream().filter(mark -> mark.kind() == kind).count();
        return new Figures(
                currency,
                Figures.yearly(subtotal().plus(subtotal().percent(vatRate)), type.cycle()),
                count.applyAsLong(Mark.Kind.PAID),
                count.applyAsLong(Mark.Kind.PENDING),
                count.applyAsLong(Mark.Kind.SKIPPED));
    }

    /** A warning for each period that counts as paid with less than it costs. The price before VAT is taken to mean the whole. */
    List<Remark> shortfalls(BigDecimal vatRate) {
        Money gross = subtotal().plus(subtotal().percent(vatRate));
        return marks.stream()
                .filter(mark -> mark.amount() != null
                        && mark.amount().compareTo(gross) < 0
                        && !mark.amount().equals(subtotal()))
                .map(
                        mark -> new Remark(
                                sheet,
                                row,
                                SubscriberLayout.fieldOf(Month.of(mark.month())),
                                "has " + mark.amount() + " of " + gross
                                        + ", and counts as paid: the rest is not invoiced. Empty the cell to have the period invoiced"))
                .toList();
    }

    public Remark remark(String message) {
        return new Remark(sheet, row, null, message);
    }
}
