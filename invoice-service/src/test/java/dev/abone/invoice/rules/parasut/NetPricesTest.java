package dev.abone.invoice.rules.parasut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.abone.invoice.rules.fiscal.FiscalLine;
import dev.abone.values.money.Money;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetPricesTest {
    private static Money lira(String amount) {
        return Money.of(amount, "TRY");
    }

    private static FiscalLine line(String net, int rate, String tax) {
        return new FiscalLine(
                "Paket", BigDecimal.ONE, lira(net), lira(net), lira("0"), BigDecimal.valueOf(rate), lira(tax));
    }

    @ParameterizedTest
    @CsvSource({"20, 6", "10, 11", "1, 101"})
    void oneTotalInSoManyIsMissedByOneKurus(BigDecimal rate, int oneIn) {
        List<Money> misses = IntStream.range(0, 100 * oneIn)
                .mapToObj(kurus -> lira(BigDecimal.valueOf(kurus, 2).toPlainString()))
                .map(total -> total.minus(NetPrices.reachable(total, rate)))
                .filter(miss -> !miss.isZero())
                .toList();

        assertThat(misses).hasSize(100).containsOnly(lira("0.01"));
    }

    @Test
    void aTotalThatCannotBeReachedIsRoundedDownOnlyByChoice() {
        NetPrices prices = NetPrices.fitted(List.of(line("83.32", 20, "16.67")), lira("99.99"));

        assertThat(prices.lines()).containsExactly(line("83.32", 20, "16.66"));
        assertThatThrownBy(() -> prices.requireAllowed(false)).hasMessageContainingAll("99.99", "99.98");
    }

    /** 100.03 bears 20.01 and gives 120.04, where the lines' own 100.04 would give 120.05. */
    @Test
    void theNetAmountThatGivesOurTotalIsSentThoughOursIsAnother() {
        NetPrices prices = NetPrices.fitted(
                List.of(line("40.02", 20, "8.00"), line("60.02", 20, "12.00"), line("1.05", 10, "0.11")),
                lira("121.20"));

        assertThat(prices.lines())
                .containsExactly(line("40.02", 20, "8.00"), line("60.01", 20, "12.01"), line("1.05", 10, "0.11"));
        assertThat(prices.total()).isEqualTo(lira("121.20"));
    }
}
