package dev.abone.invoice.rules.report;

import dev.abone.values.money.Money;
import dev.abone.values.time.Dates;
import dev.abone.values.time.Period;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Currency;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Revenue is earned evenly over the days of service, and not before it is invoiced. A line without a period is earned at once. */
public final class RevenueRecognition {
    public record Sale(LocalDate date, @Nullable Period period, Currency currency, Money net) {
        Money billedBy(LocalDate day) {
            return date.isAfter(day) ? Money.zero(currency) : net;
        }

        Money earnedBy(LocalDate day) {
            if (period == null) {
                return billedBy(day);
            }
            return billedBy(day)
                    .fraction(
                            period.days()
                                    - period.from(day.plusDays(1))
                                            .map(Period::days)
                                            .orElse(0L),
                            period.days());
        }
    }

    /** {@code deferred} is what is invoiced and not yet earned at the month's end, or on the report's last day. */
    public record RevenueMonth(String month, Currency currency, Money billed, Money recognised, Money deferred) {}

    private RevenueRecognition() {}

    public static List<RevenueMonth> byMonth(
            List<Sale> sales, Currency currency, List<YearMonth> months, LocalDate lastDay) {
        Function<LocalDate, Money> billed = day -> Money.sum(currency, sales, sale -> sale.billedBy(day));
        Function<LocalDate, Money> earned = day -> Money.sum(currency, sales, sale -> sale.earnedBy(day));
        return months.stream()
                .map(month -> {
                    LocalDate eve = month.atDay(1).minusDays(1);
                    LocalDate end = Dates.earlier(month.atEndOfMonth(), lastDay);
                    return new RevenueMonth(
                            month.toString(),
                            currency,
                            billed.apply(end).minus(billed.apply(eve)),
                            earned.apply(end).minus(earned.apply(eve)),
                            billed.apply(end).minus(earned.apply(end)));
                })
                .toList();
    }
}
