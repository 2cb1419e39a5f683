package dev.abone.subscription.model.history;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.subscription.model.cadence.Cycle;
import dev.abone.values.money.Money;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RecurringRevenueTest {
    private static RecurringRevenue.Group group(Cycle cycle, String subtotal, String tax, String currency) {
        return new RecurringRevenue.Group(
                Currency.getInstance(currency), cycle, Money.of(subtotal, currency), Money.of(tax, currency));
    }

    @Test
    void e14AMonthlyAndAnAnnualSubscription() {
        Map<String, RecurringRevenue> revenue = RecurringRevenue.byCurrency(List.of(
                group(Cycle.MONTHLY, "3450", "690", "TRY"),
                group(Cycle.ANNUAL, "12000", "2400", "TRY"),
                group(Cycle.THIRTY_DAYS, "500", "0", "JPY")));
        assertThat(revenue.get("TRY"))
                .isEqualTo(new RecurringRevenue(
                        Money.of("4450", "TRY"), Money.of("5340", "TRY"), Money.of("53400", "TRY")));
        assertThat(revenue.get("JPY").mrr()).isEqualTo(Money.of("500", "JPY"));
    }

    @Test
    void isRoundedOnceAtTheEnd() {
        List<RecurringRevenue.Group> thirds = List.of(
                group(Cycle.QUARTERLY, "1", "0", "TRY"),
                group(Cycle.SEMI_ANNUAL, "2", "0", "TRY"),
                group(Cycle.ANNUAL, "4", "0", "TRY"));
        assertThat(RecurringRevenue.byCurrency(thirds).get("TRY").mrr()).isEqualTo(Money.of("1", "TRY"));
    }
}
