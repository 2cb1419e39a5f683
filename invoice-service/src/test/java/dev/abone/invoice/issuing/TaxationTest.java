package dev.abone.invoice.issuing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.common.money.Money;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class TaxationTest {
    private static Taxation.Taxable line(String amount, String rate) {
        return new Taxation.Taxable(Money.of(amount, "TRY"), new BigDecimal(rate));
    }

    @Test
    void e9TaxIsRoundedOnceAndShared() {
        assertThat(Taxation.taxOf(List.of(line("0.33", "20"), line("0.33", "20"), line("0.33", "20.0"))))
                .extracting(Money::toString)
                .containsExactly("0.07 TRY", "0.07 TRY", "0.06 TRY");
    }

    @Test
    void eachRateIsRoundedOnItsOwn() {
        assertThat(Taxation.taxOf(List.of(line("0.05", "10"), line("100.00", "0"), line("0.53", "1"))))
                .extracting(Money::toString)
                .containsExactly("0.01 TRY", "0.00 TRY", "0.01 TRY");
    }
}
